import type { JsonObject } from '../json.ts';

/** The outside origins that a view declares. */
export interface ViewCsp {
  connectDomains?: string[];
  resourceDomains?: string[];
  frameDomains?: string[];
  baseUriDomains?: string[];
}

/** The key of each message between the studio and its sandbox page, as against the view inside that. */
export const SANDBOX_KEY = 'mcp-ui-studio/sandbox';

export type ToSandbox =
  | { kind: 'load'; html: string; csp: ViewCsp; openai?: { globals: JsonObject; methods: string[] } }
  | { kind: 'globals'; globals: JsonObject }
  | { kind: 'reply'; id: number; result?: unknown; error?: string };

export type FromSandbox =
  | { kind: 'ready' }
  | { kind: 'violation'; directive: string; blocked: string }
  | { kind: 'error'; message: string }
  | { kind: 'submit' }
  | { kind: 'measured'; height: number }
  | { kind: 'call'; id: number; method: string; args: unknown[] };
