import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Client } from '@modelcontextprotocol/client';
import type { JsonObject } from '#shared/json.ts';

/** A folder for each version whose files every later one must open. What is in it never changes. */
export const KEPT = resolve('server/compatibility/kept');

export interface Call {
  name: string;
  arguments: JsonObject;
  result: unknown;
}

/** What a version answered from the files that it had written. A later one may add keys, and change none. */
export interface Answers {
  /** The studio's, by path. */
  routes: Record<string, unknown>;
  /** Of the project's live endpoint. */
  studioCalls: Call[];
  exportCalls: Call[];
}

/** Each version's name and folder. */
export function keptVersions(): { version: string; folder: string }[] {
  return readdirSync(KEPT).map((version) => ({ version, folder: join(KEPT, version) }));
}

/** Calls a tool for its data, and throws if it fails. */
export async function dataOf(client: Client, name: string, args: JsonObject = {}): Promise<unknown> {
  const { isError, content, structuredContent } = await client.callTool({ name, arguments: args });
  if (isError) throw new Error(`${name} failed: ${JSON.stringify(content)}`);
  return structuredContent;
}
