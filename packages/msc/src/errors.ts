/** The configuration or the flags ask for something that baton will not do. The message is all that is shown. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}
