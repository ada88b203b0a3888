import { z } from 'zod';
import { parseInput } from '#shared/project/input-error.ts';
import { dataOf } from '../sources/answer.ts';
import type { Call } from '../sources/call.ts';

const MOST_REPLY_BYTES = 5 * 2 ** 20;

const toolRequest = z.object({ name: z.string(), args: z.looseObject({}) });
const fetchRequest = z.object({
  url: z.string(),
  method: z.string().optional(),
  headers: z.record(z.string(), z.coerce.string()).optional(),
  body: z.string('A body must be text. Use JSON.stringify').nullish(),
});

/** Calls a tool for a script, and gives its data. */
export async function callForScript(
  request: unknown,
  { callTool, signal, elicit, identity, depth = 0 }: Call,
): Promise<unknown> {
  const { name, args } = parseInput(toolRequest, request);
  const result = await callTool(name, args, { signal, elicit, identity, depth: depth + 1 });
  if (!result) throw new Error(`No tool is named "${name}".`);
  return dataOf(result);
}

/** Fetches for a script, from the hosts on its list alone. */
export async function fetchForScript(
  request: unknown,
  hosts: string[],
  { reach, signal }: Call,
): Promise<unknown> {
  const { url, ...init } = parseInput(fetchRequest, request);
  function check(to: URL) {
    if (!hosts.some((host) => allows(host, to)))
      throw new Error(`${to.host} is not among this script's hosts.`);
  }

  const reply = await reach.fetch(url, { ...init, signal }, { check, mostBytes: MOST_REPLY_BYTES });
  return { status: reply.status, headers: Object.fromEntries(reply.headers), text: await reply.text() };
}

/** An entry is a host, with its port if that is not the usual one. `*.example.com` stands for its subdomains. */
export function allows(entry: string, { host }: URL): boolean {
  const listed = entry
    .trim()
    .toLowerCase()
    .replace(/^https?:\/\/|\/$/g, '');
  return listed.startsWith('*.') ? host.endsWith(listed.slice(1)) : host === listed;
}
