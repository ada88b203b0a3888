import { getAt } from '#shared/bindings/path.ts';
import { checkExposed, toolPlace, viewPlace } from '#shared/check/exposed/check-exposed.ts';
import type { Finding } from '#shared/check/finding.ts';
import { checkProject, placeOfTool, placeOfView } from '#shared/check/project/check-project.ts';
import type { Report } from '#shared/check/report.ts';
import { fault, foundAt } from '#shared/check/rules.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { Project } from '#shared/project/schema.ts';
import { WIDGETS_KEY } from '#shared/query/widget-data.ts';
import { type ResolvedTool, resolveTools } from '#shared/tools/resolve.ts';
import { changesRecords } from '#shared/tools/tool-use.ts';
import { viewIdIn } from '../engine/view-resources.ts';
import type { Connected, Outside } from './check-connections.ts';
import { engineProbe, type Serving } from './engine-probe.ts';
import { type Plan, planCall } from './safe-calls.ts';
import { reportOfSurvey, type Survey, survey } from './survey.ts';

export interface ServedOptions extends Omit<Serving, 'reach'> {
  /** Left out, nothing beyond the project is contacted or started. */
  outside?: Outside;
}

/** Checks a project: its document, and then what its engine exposes, by the rules for any server. */
export async function checkServed(project: Project, { outside, ...serving }: ServedOptions): Promise<Report> {
  const { signal } = serving;
  const connected =
    outside && (await (await import('./check-connections.ts')).checkConnections(project, outside, signal));
  const tools = new Map(resolveTools(project).map((tool) => [tool.name, tool]));
  const viewOf = (uri: string) => project.views.find(({ id }) => id === viewIdIn(uri));

  const seen = await survey(engineProbe(project, { ...serving, reach: outside?.reach }), {
    plan: (listed) => planFor(listed, tools.get(toText(listed.name)), connected),
    // Another server's view is read from that server, with its own listing beside it.
    reads: (uri) => viewOf(uri) !== undefined,
    signal,
  });
  const served = checkExposed(seen, {
    skipsListing: true,
    toolAt(name) {
      const tool = tools.get(name);
      return tool ? placeOfTool(tool) : toolPlace(name);
    },
    viewAt(uri) {
      const view = viewOf(uri);
      return view ? placeOfView(view) : viewPlace(uri);
    },
  });

  const ofWidgets = [...tools.values()].flatMap((tool) => widgetFindings(tool, seen));
  const findings = [...checkProject(project), ...served, ...ofWidgets, ...(connected?.findings ?? [])];
  return reportOfSurvey(findings, seen, connected?.views);
}

/** A hint can be set by hand, so the source must also be of a kind that only reads. */
function planFor(listed: JsonObject, tool: ResolvedTool | undefined, connected?: Connected): Plan {
  const source = tool?.source;
  const samples = source?.type === 'examples' ? source.examples.find((each) => each.arguments) : undefined;
  const plan = planCall(listed, samples?.arguments);
  if ('reason' in plan || !tool || !source) return plan;

  if (source.type === 'script') return { reason: 'It is a script, which may do anything.' };
  if (changesRecords(source)) return { reason: 'It changes records.' };
  if (source.type === 'http' && !/^(GET|HEAD|OPTIONS)$/.test(source.method))
    return { reason: `It sends a ${source.method} request, so it may write.` };
  if (source.type !== 'http' && source.type !== 'upstream') return plan;

  const reason = connected ? connected.refusals.get(tool.id) : 'It reaches outside the project.';
  return reason ? { reason } : plan;
}

/** A widget whose data cannot be worked out says so in the result, which is otherwise sound. */
function widgetFindings({ name, opens }: ResolvedTool, { results }: Survey): Finding[] {
  const widgets = asObject(getAt(results.get(name), ['value', 'structuredContent', WIDGETS_KEY]));
  return Object.entries(widgets).flatMap(([id, data]) => {
    const { problem } = asObject(data);
    if (!opens || typeof problem !== 'string') return [];
    const message = `It shows a message in place of its data: ${problem}`;
    return foundAt(placeOfView(opens, id), [
      fault('widget-data', message, 'Choose columns that its dataset has.'),
    ]);
  });
}
