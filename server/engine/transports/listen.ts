import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv4, isIPv6 } from 'node:net';
import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';

/** How long requests under way get to finish once a server is closing. */
const CLOSE_GRACE_MS = 1000;

export interface Address {
  host: string;
  /** Zero picks a free one. */
  port: number;
}

export interface Listening {
  url: string;
  close(): Promise<void>;
}

/** Starts a server. Rejects with a message for people, if the address cannot be had. */
export async function listen(server: Server, { host, port }: Address): Promise<Listening> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new Error(whyNotListening(cause, { host, port }), { cause });
  }

  const bound = server.address();
  return {
    url: `http://${printedName(host)}:${isObject(bound) ? bound.port : port}`,
    close: () => close(server),
  };
}

/** The name in the printed address of a server that listens on `host`. */
export function printedName(host: string): string {
  return ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : urlHost(host).toLowerCase();
}

/** An address as it is written in a URL. */
export function urlHost(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}

/** Whether only this machine can reach an address. */
export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
}

/** The same of a URL's host. */
export function isLoopbackUrl({ hostname }: URL): boolean {
  return isLoopback(hostname.replace(/^\[|\]$/g, ''));
}

/** Reads a port from a flag or a variable, which `name` stands for in the error. */
export function parsePort(text: string, name = '--port'): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`${name} must be a whole number from 0 to 65535, but it is "${text}".`);
}

function whyNotListening(error: unknown, { host, port }: Address): string {
  switch (isObject(error) && error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use on ${host}. Stop what is using it, or choose another with --port or PORT.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port or PORT.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${messageOf(error)}. Check --host.`;
  }
}

async function close(server: Server): Promise<void> {
  const timer = setTimeout(() => server.closeAllConnections(), CLOSE_GRACE_MS);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(timer);
}
