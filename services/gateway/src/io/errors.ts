const EXPLANATIONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EADDRINUSE: 'the address is already in use',
  EADDRNOTAVAIL: 'this machine has no such address',
  EAI_AGAIN: 'the host name could not be looked up',
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'the peer reset the connection',
  EHOSTUNREACH: 'no route to the host',
  ENETUNREACH: 'no route to the network',
  ENOTFOUND: 'no such host',
  EPIPE: 'the peer closed the connection',
  ETIMEDOUT: 'the peer does not answer',
};

/** A system error in an operator's words. */
export function explain(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return EXPLANATIONS[code ?? ''] ?? message;
}
