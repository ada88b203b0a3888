import type { Project, Tool } from '#shared/project/schema.ts';
import type { Packs } from '#shared/resource/packs.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { resultText } from '#shared/tool-result.ts';
import { createMemoryStore } from '../engine/collections/memory-store.ts';
import { createEngine } from '../engine/engine.ts';
import { createReach, type Reach } from '../engine/reach.ts';
import type { StoredTable } from '../engine/tables.ts';
import { type Probe, withMaskedError } from './survey.ts';

export interface Serving {
  packs: Packs;
  storedTable?: StoredTable;
  /** Left out, no connection can be opened. */
  reach?: Reach;
  signal?: AbortSignal;
}

/** Asks a project's engine, which has no records and does not wait out an example's delay. */
export function engineProbe(project: Project, { packs, storedTable, reach, signal }: Serving): Probe {
  const engine = createEngine({
    project: { ...project, tools: project.tools.map(withoutDelays) },
    collections: createMemoryStore(),
    htmlOf: (view) => projectHtml(project, view, packs),
    reach: reach ?? closedReach(),
    storedTable,
  });

  return {
    list: async (what) => (what === 'tools' ? engine.listTools() : engine.listResources()),
    read: async (uri) => engine.readResource(uri),
    async call(name, args) {
      const result = (await engine.callTool(name, args, { signal })) ?? { content: [] };
      if (!result.isError) return result;

      const tool = project.tools.find((each) => each.name === name);
      const examples = [tool?.source, tool?.mock].flatMap((each) =>
        each?.type === 'examples' ? each.examples : [],
      );
      // An example may fail on purpose.
      if (examples.some(({ error }) => error === resultText(result))) return { ...result, isError: false };
      return reach && tool?.source.type === 'upstream'
        ? withMaskedError(result, (await reach.servers()).mask)
        : result;
    },
  };
}

function withoutDelays(tool: Tool): Tool {
  const atOnce = (source: NonNullable<Tool['mock']>) => ({
    ...source,
    examples: source.examples.map(({ delayMs: _delay, ...example }) => example),
  });
  const { source, mock } = tool;
  return {
    ...tool,
    source: source.type === 'examples' ? atOnce(source) : source,
    mock: mock && atOnce(mock),
  };
}

function closedReach(): Reach {
  const valuesFor = () => Promise.reject(new Error('This check stays inside the project.'));
  return createReach({ allowsPrivate: false, env: {}, valuesFor });
}
