import { useEffect, useState } from 'react';
import { resolveArguments } from '#shared/bindings/resolve.ts';
import { messageOf } from '#shared/error-message.ts';
import type { JsonObject } from '#shared/json.ts';
import { resultData, resultText, type ToolResult } from '#shared/tool-result.ts';
import type { Host } from '../host.ts';
import { callTool } from './call-tool.ts';
import { useRuntime } from './context.ts';

/** Arguments may be bound to what is being typed, so a change waits for a pause. */
const SETTLE_MS = 200;

export interface DataSource {
  tool?: string;
  /** With their bindings not yet filled in. */
  arguments?: JsonObject;
  /** More arguments, which are sent as they are. */
  plain?: JsonObject;
  uri?: string;
  refreshSeconds?: number;
}

/** The last answer stays while the next is on its way, and beside the error if that fails. */
export interface ToolData {
  data?: unknown;
  error?: string;
  /** Until the first answer or error. */
  loading: boolean;
}

/** Reads a tool or a resource, and again when its arguments change, on a refresh, and at an interval. */
export function useToolData({ tool, uri, refreshSeconds, ...source }: DataSource): ToolData {
  const { host, scope, refreshes, call } = useRuntime();
  const [answer, setAnswer] = useState<Omit<ToolData, 'loading'>>();
  const args = JSON.stringify({ ...resolveArguments(source.arguments, scope), ...source.plain });

  // A refresh is a reason to read again, and an answer is not.
  useEffect(() => {
    if (!tool && !uri) return setAnswer(undefined);
    // Half of an argument would ask for the wrong thing.
    if (call.partial) return;
    let timer = setTimeout(load, answer && isTyping() ? SETTLE_MS : 0);
    let stopped = false;

    async function load() {
      const outcome = await read(host, { tool, uri }, JSON.parse(args)).then(
        (result) => ({ data: resultData(result) ?? resultText(result), error: undefined }),
        (error) => ({ error: messageOf(error) }),
      );
      if (stopped) return;
      setAnswer((old) => ({ ...old, ...outcome }));
      // Counted from the answer, so that a slow tool is never asked twice at once.
      if (refreshSeconds) timer = setTimeout(poll, refreshSeconds * 1000);
    }

    function poll() {
      if (document.hidden) timer = setTimeout(poll, 1000);
      else load();
    }

    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [host, tool, uri, args, refreshSeconds, refreshes, call.partial]);

  return tool || uri ? { ...answer, loading: !answer } : { loading: false };
}

function isTyping(): boolean {
  return document.activeElement?.matches('input, textarea') ?? false;
}

async function read(host: Host, { tool, uri = '' }: DataSource, args: JsonObject): Promise<ToolResult> {
  await host.ready;
  if (tool) return callTool(host, tool, args);
  if (!host.readResource) throw new Error('This host does not let views read resources.');
  return { content: [{ type: 'text', text: await host.readResource(uri) }] };
}
