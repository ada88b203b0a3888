import { useEffect, useMemo, useRef, useState } from 'react';
import { setAt } from '#shared/bindings/path.ts';
import { messageOf } from '#shared/error-message.ts';
import { withPrefill } from '#shared/form/prefill.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { pagesTo, showsResult } from '#shared/project/tree.ts';
import { resultData, resultText, type ToolResult } from '#shared/tool-result.ts';
import type { Host, OpeningCall } from '../host.ts';
import { callTool } from './call-tool.ts';
import type { Components, Runtime } from './context.ts';
import { askOrOffer, type Notices } from './notices.ts';

export interface ViewRootProps {
  document: ViewDocument;
  host: Host;
  components: Components;
  call?: OpeningCall;
  locale?: string;
  /** Present on the studio's canvas, which keeps the selected node in sight. */
  editing?: { selected?: string };
}

/** Owns a view's state and data. `failure` says why the opening call gave none. */
export function useViewRuntime(
  props: ViewRootProps,
  notices: Notices,
): { runtime: Runtime; failure?: string } {
  const { document, host, components, call = {}, locale } = props;
  const { root } = document.view;
  const { queryTools } = document;
  const [entered, setEntered] = useState<JsonObject>({});
  const [current, setCurrent] = useState<Runtime['current']>({});
  const [refreshes, setRefreshes] = useState(0);

  // What a refresh has changed stands only until the host sends a newer result.
  const [refreshed, setRefreshed] = useState<OpeningCall & { after?: ToolResult }>({});
  const { input, result } = { ...call, ...(refreshed.after === call.result && refreshed) };
  const data = useMemo(() => (result && !result.isError ? resultData(result) : undefined), [result]);

  // Kept stable by content, so that editing one node does not redraw all the others.
  const prefilled = JSON.stringify(withPrefill(root, entered, { input, data }));
  const state: unknown = useMemo(() => JSON.parse(prefilled), [prefilled]);

  // The verbs read the newest document from here, for the same reason.
  const latest = useRef({ document, call, input, result, turn: 0 });
  Object.assign(latest.current, { document, call, input, result });

  const verbs = useMemo(() => {
    const now = latest.current;
    const setResult = (result?: ToolResult) =>
      setRefreshed({ after: now.call.result, input: now.input, result });

    async function refresh(changes?: JsonObject) {
      const turn = ++now.turn;
      if (changes) {
        // An argument that is cleared must not be sent as undefined.
        now.input = JSON.parse(JSON.stringify({ ...now.input, ...changes }));
        setResult(now.result);
      }
      setRefreshes(turn);

      const result = now.document.tool && (await callTool(host, now.document.tool, now.input ?? {}));
      if (!result || turn !== now.turn) return undefined;
      setResult(result);
      return result;
    }

    async function callAndRefresh(name: string, args: JsonObject) {
      const result = await callTool(host, name, args);
      if (!now.document.refreshAfter?.includes(name)) return result;

      // A tool whose own result is on show may write, so only a person runs it again.
      if (showsResult(now.document.view.root)) setRefreshes(++now.turn);
      // The write is done, so a failed refresh must not look like a reason to send it again.
      else
        await refresh().catch((error) => notices.toast(`Could not refresh: ${messageOf(error)}`, 'danger'));
      return result;
    }

    return {
      ...askOrOffer(host, notices),
      toast: notices.toast,
      setResult,
      refresh,
      callTool: callAndRefresh,
      setState: (path, value) => setEntered((old) => asObject(setAt(old, path, value))),
      goTo: (id) => setCurrent((old) => ({ ...old, ...pagesTo(now.document.view.root, id) })),
    } satisfies Partial<Runtime>;
  }, [host, notices]);

  const editing = Boolean(props.editing);
  const selected = props.editing?.selected;
  useEffect(() => void (selected && verbs.goTo(selected)), [selected, verbs]);

  const scope = useMemo(() => ({ input, data, state }), [input, data, state]);
  const { cancelled } = call;
  const runtime = useMemo(
    () => ({
      ...verbs,
      locale,
      host,
      components,
      editing,
      current,
      refreshes,
      queryTools,
      scope,
      call: { input: scope.input, result, cancelled },
    }),
    [verbs, locale, host, components, editing, current, refreshes, queryTools, scope, result, cancelled],
  );
  return { runtime, failure: showsResult(root) ? undefined : failureOf(call, result) };
}

function failureOf(call: OpeningCall, result: ToolResult | undefined): string | undefined {
  if (result?.isError) return resultText(result) || 'The tool failed.';
  return call.cancelled && !result ? 'The call was cancelled.' : undefined;
}
