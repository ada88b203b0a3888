import type { ServerResponse } from 'node:http';

/** Why an HTTP request does not reach the MCP server. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: string;
  readonly headers: Record<string, string>;
  /** For the log alone. */
  readonly detail?: string;

  constructor(status: number, code: string, message: string, headers = {}, detail?: string) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
    this.detail = detail;
  }
}

/** Answers with JSON. */
export function reply(response: ServerResponse, status: number, body: object, headers = {}): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}
