import type { Project, View } from '#shared/project/schema.ts';
import type { Packs } from '#shared/resource/packs.ts';
import { viewHtml } from '#shared/resource/view-html.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { readReturned } from '../engine/handlers.ts';
import { listedTool } from '../engine/listed-tool.ts';
import { tablesOf } from '../engine/tables.ts';
import { toResult } from '../engine/tool-results.ts';
import { viewData } from '../engine/view-data.ts';
import { resultFor, viewResource } from '../engine/view-resources.ts';
import type { AttachedView, LoadedProject } from './public-types.ts';
import { type Registration, registerAll } from './register.ts';
import { resourceRegistrations } from './registrations.ts';

interface Attachment extends AttachedView {
  registrations: Registration[];
}

/** `attachView` for a project. Views are named as in `saved`, and each page is made once. */
export function viewAttacher(
  saved: Project,
  served: Project,
  packs: () => Packs,
): LoadedProject['attachView'] {
  const made = new Map<string, Attachment>();

  return (server, { view: name, tool }) => {
    if (!/^[\w./-]+$/.test(tool ?? '')) throw new Error(`attachView: "${tool}" is not the name of a tool.`);
    const key = `${tool} ${name}`;
    const attachment = made.get(key) ?? attach(served, viewNamed(name, saved, served), tool, packs());
    made.set(key, attachment);

    const { registrations, ...attached } = attachment;
    registerAll(server, registrations, served.name);
    return attached;
  };
}

function viewNamed(name: string, { views }: Project, served: Project): View {
  const byId = views.filter(({ id }) => id === name);
  const [found, another] = byId.length > 0 ? byId : views.filter(({ title }) => title === name);
  const view = found && !another && served.views[views.indexOf(found)];
  if (view) return view;

  const all = views.map(({ id, title }) => `${id} ("${title}")`).join(', ') || 'none';
  throw new Error(
    `attachView: ${another ? 'several views are' : 'no view is'} named "${name}". There are ${all}.`,
  );
}

/** The page is this tool's own, since it names the tool that Refresh and filters call. */
function attach(project: Project, original: View, toolName: string, packs: Packs): Attachment {
  const { standard } = project;
  const document = { ...documentOf(project, original), tool: toolName };
  const view = { ...original, id: `${original.id}--${toolName.replace(/[./]/g, '_')}` };
  const resource = viewResource(view, viewHtml(document, packs, standard), standard);
  const { entry, html: text } = resource;
  const tool = openerNamed(toolName, original, project);
  const tables = tablesOf(project);

  return {
    registrations: resourceRegistrations(entry, (uri) => ({
      contents: [{ uri, mimeType: entry.mimeType, text, _meta: entry._meta }],
    })),
    meta: listedTool(tool, entry.uri, standard)._meta ?? {},
    async result(returned, args = {}) {
      const own = readReturned(returned);
      if ('content' in own) return resultFor(standard, () => resource, args, own);

      const shown = await viewData(original, args, tables);
      const words = [own.text, shown?.text].filter(Boolean).join('\n');
      const result = toResult(tool, args, { text: words, data: { ...own.data, ...shown?.data } });
      return resultFor(standard, () => resource, args, result);
    },
  };
}

/** Their tool as the engine would see it, if it were the project's. */
function openerNamed(name: string, { id }: View, project: Project): ResolvedTool {
  const source = { type: 'examples' as const, examples: [] };
  const [tool] = resolveTools({ ...project, tools: [{ id: name, name, view: id, source }] });
  if (!tool) throw new Error(`The tool ${name} could not be described.`);
  return tool;
}
