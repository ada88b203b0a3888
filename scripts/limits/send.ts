import assert from 'node:assert/strict';
import { Agent, fetch, type Headers } from 'undici';

export const MB = 2 ** 20;

export interface Reply {
  status: number;
  headers: Headers;
  text: string;
}

/** Posts bytes as a file, and anything else as JSON. A string is JSON already. */
export async function post(url: string, body: unknown): Promise<Reply> {
  const isFile = body instanceof Uint8Array;
  // A connection of its own: making a body can hold up this process until the server has closed an idle one.
  const dispatcher = new Agent();
  const response = await fetch(url, {
    method: 'POST',
    dispatcher,
    headers: {
      'content-type': isFile ? 'application/octet-stream' : 'application/json',
      accept: 'application/json, text/event-stream',
    },
    body: isFile || typeof body === 'string' ? body : JSON.stringify(body),
  });
  const text = await response.text();
  await dispatcher.destroy();
  return { status: response.status, headers: response.headers, text };
}

/** Asserts a reply's status, and that it has some words. */
export function expectReply({ status, text }: Reply, expected: number, words: string): void {
  assert.ok(
    status === expected && text.includes(words),
    `Expected ${expected} with "${words}", but got ${status}: ${text.slice(0, 400)}`,
  );
}

/** A list of what `make` gives for each index. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** A figure as a refusal writes it. */
export function figure(count: number): string {
  return count.toLocaleString('en');
}
