/** A trace that can't be read. The message is one line, for the user. */
export class TraceError extends Error {
  override name = "TraceError";
}

export function damaged(what: string): TraceError {
  return new TraceError(`the trace is damaged (${what}); record it again`);
}
