/** The configuration or the flags ask for something that baton will not do. The message is all that is shown. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** An operator asked for something that is not there, or no longer. */
export class NotFound extends Error {
  constructor(what: string) {
    super(`there is no ${what}`);
  }
}
