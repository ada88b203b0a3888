import { useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import type { JsonObject } from '#shared/json.ts';
import { isOutside } from '#shared/project/outside.ts';
import type { Tool } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { openerOf } from '#shared/starters/view-tools.ts';
import { NO_RESULT_KEY } from '#shared/tool-result.ts';
import { requiredOf } from '#shared/tools/json-schema.ts';
import { mayWrite } from '#shared/tools/tool-use.ts';
import type { OpeningCall } from '#view/host.ts';
import type { Shown } from '../state/shown.ts';
import { type Studio, useEditor, useStudio } from '../state/studio.ts';
import type { Trial } from '../tools/trial-store.ts';
import { callEngine } from './preview-host.ts';

const TYPING_PAUSE_MS = 150;
const NO_CALL: OpeningCall = {};
const NO_INPUT: JsonObject = {};
const EMPTY_CALL: OpeningCall = {
  input: NO_INPUT,
  result: { content: [], structuredContent: {}, _meta: { [NO_RESULT_KEY]: true } },
};

/**
 * Calls the shown view's tool as a model would, and again when the tool or its records change.
 * A tool that may write, or a script, is never called from here: its view shows the result of trying it.
 */
export function useOpeningCall(): OpeningCall {
  const studio = useStudio();
  const { previewed, writes } = useStore(studio.trials);
  const viewId = useEditor(({ shown }) => shown.view.id);
  const showsText = useStore(studio.workbench, ({ layout }) => layout === 'chat');
  const behaviour = useEditor(({ shown }) => behaviourOf(shown, openingTool(shown, previewed), showsText));
  const [answered, setAnswered] = useState<{ viewId: string; call: OpeningCall }>();
  const last = useRef<{ viewId: string; behaviour: string }>(undefined);

  // `writes` is not read inside: it is only a reason to call again.
  useEffect(() => {
    const edited = last.current?.viewId === viewId && last.current.behaviour !== behaviour;
    last.current = { viewId, behaviour };

    let current = true;
    const timer = setTimeout(
      () =>
        open(studio, previewed).then(
          (call) => current && setAnswered({ viewId, call }),
          // The top bar reports a server that is down. The view still shows its typed-in values.
          () => {},
        ),
      edited ? TYPING_PAUSE_MS : 0,
    );
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [studio, viewId, behaviour, previewed, writes]);

  return answered?.viewId === viewId ? answered.call : NO_CALL;
}

/** The tool that the shown view is opened by. */
export function useOpeningTool(): Tool | undefined {
  const previewed = useStore(useStudio().trials, (trials) => trials.previewed);
  return useEditor(({ shown }) => openingTool(shown, previewed));
}

async function open(studio: Studio, previewed: Trial | undefined): Promise<OpeningCall> {
  const tool = openingTool(studio.editor.getState().shown, previewed);
  if (!tool) return EMPTY_CALL;

  const trial = previewed?.toolId === tool.id ? previewed : undefined;
  if (mayWrite(tool) || tool.source.type === 'script')
    return trial ? { input: trial.input, result: trial.result } : EMPTY_CALL;

  const input = trial?.input ?? usualInput(tool);
  // Nobody asked for this call, and each edit repeats it, so it must not open a dialog.
  return input ? { input, result: await callEngine(studio, tool.name, input, 'model', false) } : EMPTY_CALL;
}

function openingTool({ project, view }: Shown, previewed: Trial | undefined): Tool | undefined {
  const tried = project.tools.find((tool) => tool.id === previewed?.toolId && tool.view === view.id);
  return tried ?? openerOf(project, view.id);
}

/** All that decides a tool's answer. Rewording calls nothing, unless the result's text, which quotes the view, is in sight. */
function behaviourOf({ project, view }: Shown, tool: Tool | undefined, showsText: boolean): string {
  const queries = allNodes(view.root)
    .filter(datasetOf)
    .map(({ id, props, children }) => [id, { ...props, title: 0, label: 0 }, children?.length]);
  const rows = project.datasets.map(({ stored }) => stored?.key);
  return JSON.stringify([
    tool?.id,
    tool?.source,
    tool?.inputSchema,
    tool?.outputSchema,
    tool?.fixed,
    tool?.pick,
    tool?.mock,
    project.mock,
    project.connections,
    queries,
    rows,
    showsText && tool && !isOutside(tool.source) && [view.title, view.root],
  ]);
}

/** No arguments if the tool allows that, or else those of an example that has all it requires. */
function usualInput({ inputSchema, source }: Tool): JsonObject | undefined {
  const required = requiredOf(inputSchema ?? {});
  const samples = source.type === 'examples' ? source.examples.map((example) => example.arguments) : [];
  return [NO_INPUT, ...samples].find(
    (input) => input && required.every((name) => Object.hasOwn(input, name)),
  );
}
