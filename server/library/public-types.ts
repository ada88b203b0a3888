// This file ships as the entry's declarations, so it imports nothing of the project.
import type { CallToolResult, McpServer } from '@modelcontextprotocol/server';

/**
 * Reads and checks a project: the path or URL of its file, or its parsed JSON.
 * Load it once, outside the function that makes a server for each request.
 */
export declare function loadProject(
  project: string | URL | object,
  options?: ProjectOptions,
): Promise<LoadedProject>;

export interface ProjectOptions {
  /** Functions that replace the sources of tools, by the tool's name. */
  handlers?: Record<string, Handler>;
  /** Where collections keep their records. By default, in the folder `data` beside the project's file. */
  records?: 'memory' | { folder: string | URL } | { databaseUrl: string } | RecordStore;
  /** The kind of host to make views for, instead of the project's own. */
  standard?: 'mcp-apps' | 'openai' | 'mcp-ui';
  /** The only tools to offer. Scripts can still call the others. */
  tools?: readonly string[];
  /** The variables that the project's connections may read. `process.env` by default. */
  env?: Record<string, string | undefined>;
}

export interface LoadedProject {
  /** The names of the tools that `register` adds. */
  readonly tools: readonly string[];
  /** Adds the project's tools, views, resources and prompts. If a name is taken, it throws and adds none. */
  register(server: McpServer): void;
  /** Adds a view, named by its id or title, for a tool of your own to open. */
  attachView(server: McpServer, names: { view: string; tool: string }): AttachedView;
  /** Ends the connections and processes that the project has opened. */
  close(): Promise<void>;
}

export interface AttachedView {
  /** The `_meta` to register your tool with. */
  readonly meta: Record<string, unknown>;
  /** Your tool's result, from anything that a handler may return. The view reads `args` as its input. */
  result(answer: unknown, args?: Record<string, unknown>): Promise<CallToolResult>;
}

/**
 * Gets arguments that have passed their checks, and returns data, text or a whole tool result.
 * It is a method's type, so that a handler may declare the arguments that it expects.
 */
export type Handler = { run(args: Record<string, unknown>, context: HandlerContext): unknown }['run'];

export interface HandlerContext {
  /** Runs the tool's own source, with the call's arguments unless others are given. */
  source(args?: Record<string, unknown>): Promise<Record<string, unknown>>;
  /** Aborts when the caller cancels. */
  signal?: AbortSignal;
  /** Absent unless your server gives the request an `authInfo`. */
  caller?: Caller;
}

/** Who made a request, from its `authInfo`. */
export interface Caller {
  /** `extra.sub` */
  subject?: string;
  clientId?: string;
  scopes: string[];
  /** All of `extra` */
  claims: Record<string, unknown>;
}

export interface StoredRecord {
  id: string;
  createdAt: string;
  updatedAt?: string;
  values: Record<string, unknown>;
}

/** Records in a place of your own. */
export interface RecordStore {
  add(collection: string, values: Record<string, unknown>): Promise<StoredRecord>;
  /** Newest first. `search` is text that some value contains, in any case. `total` counts all that match. */
  list(
    collection: string,
    query: { limit: number; offset: number; search?: string },
  ): Promise<{ records: StoredRecord[]; total: number }>;
  /** Merges changes in, where null removes a value. Gives undefined if no record has the id. */
  update(collection: string, id: string, changes: Record<string, unknown>): Promise<StoredRecord | undefined>;
  /** Gives false if no record has the id. */
  delete(collection: string, id: string): Promise<boolean>;
}
