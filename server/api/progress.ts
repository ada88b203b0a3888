import type { Request, Response } from 'express';

const PROGRESS_TYPE = 'application/x-ndjson';

/** What a long route can do besides answering. */
export interface Running {
  /** Sends a line of progress, to a client that asked for those. */
  report(event: object): void;
  /** Aborts when the client has gone. */
  signal: AbortSignal;
}

/** With `Accept: application/x-ndjson`, a reply is lines of JSON: `{progress}`, and last the answer or the error. */
export function running(request: Request, response: Response): Running {
  const gone = new AbortController();
  response.once('close', () => response.writableFinished || gone.abort());
  const wanted = request.get('Accept')?.includes(PROGRESS_TYPE);

  return {
    signal: gone.signal,
    report(progress) {
      if (!wanted) return;
      if (!response.headersSent) response.type(PROGRESS_TYPE);
      response.write(`${JSON.stringify({ progress })}\n`);
    },
  };
}

/** Ends a reply whose lines of progress have begun. Gives false if it is any other reply. */
export function endLines(response: Response, last: object): boolean {
  if (!response.headersSent || !response.get('Content-Type')?.startsWith(PROGRESS_TYPE)) return false;
  response.end(`${JSON.stringify(last)}\n`);
  return true;
}
