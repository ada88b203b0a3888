import { useEffect, useMemo, useRef, useState } from 'react';
import { setAt } from '#shared/bindings/path.ts';
import { messageOf } from '#shared/error-message.ts';
import { withPrefill } from '#shared/form/prefill.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { pagesTo } from '#shared/project/tree.ts';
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
  const { title, root } = document.view;
  const { input, result: opening } = call;
  const [entered, setEntered] = useState<JsonObject>({});
  const [current, setCurrent] = useState<Runtime['current']>({});
  const [refreshes, setRefreshes] = useState(0);

  // A refreshed result stands only until the host sends a newer one.
  const [refreshed, setRefreshed] = useState<{ after?: ToolResult; result: ToolResult }>();
  const result = refreshed && refreshed.after === opening ? refreshed.result : opening;
  const data = useMemo(() => (result && !result.isError ? resultData(result) : undefined), [result]);

  // Kept stable by content, so that editing one node does not redraw all the others.
  const prefilled = JSON.stringify(withPrefill(root, entered, { input, data }));
  const state: unknown = useMemo(() => JSON.parse(prefilled), [prefilled]);

  // The verbs read the newest document from here, for the same reason.
  const latest = useRef({ document, call, turn: 0 });
  Object.assign(latest.current, { document, call });

  const verbs = useMemo(() => {
    const setResult = (result: ToolResult) => setRefreshed({ after: latest.current.call.result, result });

    async function refresh() {
      const { document, call } = latest.current;
      const turn = ++latest.current.turn;
      setRefreshes(turn);
      const result = document.tool && (await callTool(host, document.tool, call.input ?? {}));
      if (result && turn === latest.current.turn) setResult(result);
    }

    async function callAndRefresh(name: string, args: JsonObject) {
      const result = await callTool(host, name, args);
      // The write is done, so a failed refresh must not look like a reason to send it again.
      if (latest.current.document.refreshAfter?.includes(name))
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
      goTo: (id) => setCurrent((old) => ({ ...old, ...pagesTo(latest.current.document.view.root, id) })),
    } satisfies Partial<Runtime>;
  }, [host, notices]);

  const editing = Boolean(props.editing);
  const selected = props.editing?.selected;
  useEffect(() => void (selected && verbs.goTo(selected)), [selected, verbs]);

  const scope = useMemo(() => ({ input, data, state }), [input, data, state]);
  const runtime = useMemo(
    () => ({
      ...verbs,
      title,
      locale,
      host,
      components,
      editing,
      current,
      refreshes,
      scope,
    }),
    [verbs, title, locale, host, components, editing, current, refreshes, scope],
  );
  return { runtime, failure: failureOf(call, result) };
}

function failureOf(call: OpeningCall, result: ToolResult | undefined): string | undefined {
  if (result?.isError) return resultText(result) || 'The tool failed.';
  return call.cancelled && !result ? 'The call was cancelled.' : undefined;
}
