import type { CallToolResult, ElicitRequestFormParams, ElicitResult } from '@modelcontextprotocol/server';
import type { JsonObject } from '#shared/json.ts';
import type { Connection, ConnectionOf } from '#shared/project/schema.ts';
import type { Caller } from '../auth/caller.ts';
import type { Reach } from '../reach.ts';

/** What comes with one call, from whoever made it. */
export interface Asker {
  signal?: AbortSignal;
  /** Who they proved to be, if they were asked to. */
  identity?: Caller;
  /** Puts a question to the user. Absent if the caller has no way to. */
  elicit?(request: ElicitRequestFormParams): Promise<ElicitResult>;
  /** Whether the caller says that it can show a view. */
  showsViews?: boolean;
  /** How many scripts are waiting on this call. */
  depth?: number;
}

/** What a source that reaches outside the project is given. */
export interface Call extends Asker {
  reach: Reach;
  /** One of the project's connections, allowed and with its variables filled in. */
  open<T extends Connection['type']>(id: string, ...types: T[]): Promise<ConnectionOf<T>>;
  /** Calls any tool of the project, hidden ones too. Undefined if there is none of that name. */
  callTool(name: string, args: JsonObject, asker: Asker): Promise<CallToolResult | undefined>;
}
