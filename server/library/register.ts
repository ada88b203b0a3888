import type { McpServer } from '@modelcontextprotocol/server';
import { messageOf } from '#shared/error-message.ts';

/** One thing to put on a server. All its work is done beforehand, since each request may have a new server. */
export interface Registration {
  /** Such as `the tool show_sales`. */
  what: string;
  /** What to do if its name is taken. */
  remedy: string;
  addTo(server: McpServer): { remove(): void };
}

/** Adds all of them to a server, or none. */
export function registerAll(server: McpServer, registrations: Registration[], projectName: string): void {
  // The first version of the SDK has a class of the same name, which would fail only once it is asked.
  if (typeof server?.server?.projectCallToolResult !== 'function')
    throw new TypeError('Expected an McpServer of @modelcontextprotocol/server, version 2.6 or later.');

  const added: { remove(): void }[] = [];
  for (const { what, remedy, addTo } of registrations) {
    try {
      added.push(addTo(server));
    } catch (cause) {
      for (const each of added) each.remove();
      const isTaken = /already registered/.test(messageOf(cause));
      const reason = isTaken ? `the server already has one of that name. ${remedy}` : messageOf(cause);
      throw new Error(`Cannot add ${what} of "${projectName}": ${reason}`, { cause });
    }
  }
}
