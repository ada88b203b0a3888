import { useEffect, useMemo, useRef, useState } from 'react';
import { setAt } from '#shared/bindings/path.ts';
import { messageOf } from '#shared/error-message.ts';
import { withPrefill } from '#shared/form/prefill.ts';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { pagesTo, showsResult } from '#shared/project/tree.ts';
import { resultData, resultText, type ToolResult } from '#shared/tool-result.ts';
import { type Display, type Host, NO_TOOLS, type OpeningCall } from '../host.ts';
import { callTool } from './call-tool.ts';
import type { Components, Runtime } from './context.ts';
import { type Notices, toolAsker } from './notices.ts';
import { useKeptState } from './use-kept-state.ts';

export interface ViewRootProps {
  document: ViewDocument;
  host: Host;
  components: Components;
  call?: OpeningCall;
  locale?: string;
  timeZone?: string;
  display?: Display;
  /** Present on the studio's canvas, which keeps the selected node in sight. */
  editing?: { selected?: string };
}

/** Owns a view's state and data. `failure` says why the opening call gave none. */
export function useViewRuntime(
  props: ViewRootProps,
  notices: Notices,
): { runtime: Runtime; failure?: string } {
  const { document, host, components, call = {}, locale, timeZone } = props;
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
    const askTool = toolAsker(host, notices);
    const setResult = (result?: ToolResult) =>
      setRefreshed({ after: now.call.result, input: now.input, result });

    /** Where no call can be made, a filter must not stay set above data that it has not narrowed. */
    function unfilter(error: unknown): never {
      if (messageOf(error) === NO_TOOLS) setRefreshed({});
      throw error;
    }

    async function refresh(changes?: JsonObject) {
      const turn = ++now.turn;
      if (changes) {
        // An argument that is cleared must not be sent as undefined.
        now.input = JSON.parse(JSON.stringify({ ...now.input, ...changes }));
        setResult(now.result);
      }
      setRefreshes(turn);

      const result =
        now.document.tool && (await callTool(host, now.document.tool, now.input ?? {}).catch(unfilter));
      if (!result || turn !== now.turn) return undefined;
      setResult(result);
      return result;
    }

    async function callAndRefresh(name: string, args: JsonObject) {
      const result = await callTool({ callTool: askTool }, name, args);
      if (!now.document.refreshAfter?.includes(name)) return result;

      // A tool whose own result is on show may write, so only a person runs it again.
      if (showsResult(now.document.view.root)) setRefreshes(++now.turn);
      // The write is done, so a failed refresh must not look like a reason to send it again.
      else
        await refresh().catch((error) => notices.toast(`Could not refresh: ${messageOf(error)}`, 'danger'));
      return result;
    }

    return {
      ...notices,
      askTool,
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

  // The filters that were chosen before a remount can be asked for only once the host's own result is in.
  const [chosen, setChosen] = useState<unknown>();
  useKeptState(host, root, { entered, current, input: input === call.input ? chosen : input }, (saved) => {
    setEntered((old) => ({ ...asObject(saved.entered), ...old }));
    setCurrent((old) => Object.assign({}, saved.current, old));
    // A tool whose own result is on show may write.
    if (!showsResult(root)) setChosen(saved.input);
  });
  useEffect(() => {
    if (!isObject(chosen) || !call.result) return;
    setChosen(undefined);
    latest.current.input = {};
    verbs.refresh(chosen).catch((error) => notices.toast(messageOf(error), 'danger'));
  }, [chosen, call.result]);

  const scope = useMemo(() => ({ input, data, state }), [input, data, state]);
  const display = useMemo(() => props.display, [JSON.stringify(props.display)]);
  const { cancelled, partial } = call;
  const parts = {
    locale,
    timeZone,
    display,
    host,
    components,
    editing,
    current,
    refreshes,
    queryTools,
    scope,
  };
  const runtime = useMemo(
    () => ({ ...verbs, ...parts, call: { input: scope.input, result, cancelled, partial } }),
    [verbs, ...Object.values(parts), result, cancelled, partial],
  );
  return { runtime, failure: showsResult(root) ? undefined : failureOf(call, result) };
}

function failureOf(call: OpeningCall, result: ToolResult | undefined): string | undefined {
  if (result?.isError) return resultText(result) || 'The tool failed.';
  return call.cancelled && !result ? 'The call was cancelled.' : undefined;
}
