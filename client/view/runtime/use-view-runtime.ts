import { useMemo, useState } from 'react';
import { setAt } from '#shared/bindings/path.ts';
import { withPrefill } from '#shared/form/prefill.ts';
import { isObject, type JsonObject } from '#shared/json.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { resultData, resultText, type ToolResult } from '#shared/tool-result.ts';
import type { Host, OpeningCall, TextFile } from '../host.ts';
import { callTool } from './call-tool.ts';
import type { Components, Runtime } from './context.ts';

export interface ViewRootProps {
  document: ViewDocument;
  host: Host;
  components: Components;
  call?: OpeningCall;
  locale?: string;
}

interface RunningView {
  runtime: Runtime;
  /** Why the opening call gave no data. */
  failure?: string;
  /** A file that the host would not save. */
  unsaved?: TextFile;
  dismissUnsaved(): void;
}

/** Owns a view's state and data. */
export function useViewRuntime({
  document,
  host,
  components,
  call = {},
  locale,
}: ViewRootProps): RunningView {
  const { view, tool } = document;
  const { input, result: opening } = call;
  const [entered, setEntered] = useState<JsonObject>({});
  const [unsaved, setUnsaved] = useState<TextFile>();

  // A refreshed result stands only until the host sends a newer one.
  const [refreshed, setRefreshed] = useState<{ after?: ToolResult; result: ToolResult }>();
  const result = refreshed && refreshed.after === opening ? refreshed.result : opening;
  const data = useMemo(() => (result && !result.isError ? resultData(result) : undefined), [result]);

  // Kept stable by content, so that editing one node does not redraw all the others.
  const prefilled = JSON.stringify(withPrefill(view.root, entered, { input, data }));
  const state: unknown = useMemo(() => JSON.parse(prefilled), [prefilled]);

  const runtime = useMemo(
    (): Runtime => ({
      title: view.title,
      locale,
      host,
      components,
      scope: { input, data, state },
      setState: (path, value) => setEntered((old) => asObject(setAt(old, path, value))),
      refresh: tool
        ? async () => setRefreshed({ after: opening, result: await callTool(host, tool, input ?? {}) })
        : undefined,
      download: async (file) =>
        host.download ? host.download(file).catch(() => setUnsaved(file)) : setUnsaved(file),
    }),
    [view.title, locale, host, components, input, data, state, tool, opening],
  );

  return { runtime, failure: failureOf(call, result), unsaved, dismissUnsaved: () => setUnsaved(undefined) };
}

function failureOf(call: OpeningCall, result: ToolResult | undefined): string | undefined {
  if (result?.isError) return resultText(result) || 'The tool failed.';
  return call.cancelled && !result ? 'The call was cancelled.' : undefined;
}

function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}
