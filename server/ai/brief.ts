import type { Project, View } from '#shared/project/schema.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { usedBy } from '#shared/starters/view-tools.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { abridged } from './abridge.ts';
import { profileLines } from './column-profiles.ts';
import type { Message } from './model.ts';

const MOST_TOOLS = 40;

/** One request, with all that it is about. */
export interface Brief {
  prompt: string;
  project: Project;
  /** The view to change. Without one, a new one is asked for. */
  viewId?: string;
  selected?: string;
  earlier?: { prompt: string; changes: string[] }[];
  /** The datasets that the model may know about, by id. */
  tables?: Map<string, DataTable>;
}

/** Everything but the system prompt that a model is sent. */
export function briefMessages({ prompt, project, viewId, selected, earlier = [], tables }: Brief): Message[] {
  const view = project.views.find(({ id }) => id === viewId);
  const profiles = project.datasets.flatMap((dataset) => {
    const table = tables?.get(dataset.id);
    return table ? profileLines(dataset, table) : [];
  });

  const sections: [string, string[]][] = [
    ['earlier_requests', earlier.map((turn) => JSON.stringify(turn))],
    ['view', view ? [abridged(view), `Theme: ${JSON.stringify(project.theme)}`] : ['None. Make a new one.']],
    ['selection', selected ? [selected] : []],
    ['tools', toolLines(project, view)],
    ['data', profiles],
    ['request', [prompt]],
  ];
  const filled = sections.filter(([, lines]) => lines.length > 0);
  return [
    {
      role: 'user',
      text: filled.map(([tag, lines]) => `<${tag}>\n${lines.join('\n')}\n</${tag}>`).join('\n\n'),
    },
  ];
}

/** The view's own tools come first. A source's details stay behind, apart from the view's own examples. */
function toolLines(project: Project, view?: View): string[] {
  const own = new Set(view && usedBy(project, view).map(({ id }) => id));
  const tools = resolveTools(project)
    .filter(({ id, opens, source }) => own.has(id) || (!opens && source.type !== 'dataset'))
    .sort((a, b) => Number(own.has(b.id)) - Number(own.has(a.id)));

  return tools
    .slice(0, MOST_TOOLS)
    .map(({ id, name, description, inputSchema, outputSchema, source, opens }) => {
      const isShown = source.type === 'collection' || (source.type === 'examples' && own.has(id));
      // A query's schema is the same for every dataset, and no view writes one.
      const inputs = source.type !== 'dataset' && { description, inputSchema, outputSchema };
      return abridged({
        id,
        name,
        opensThisView: opens && opens === view ? true : undefined,
        ...inputs,
        source: isShown ? source : source.type,
      });
    });
}
