import { datasetProblems, NO_TOOLS, viewProblems } from '../../project/problems.ts';
import type { Connection, Project, Tool, View } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { type ResolvedTool, resolveTools } from '../../tools/resolve.ts';
import { illegalKeys, keyFault, settingFaults } from '../../tools/warnings.ts';
import { listingFaults } from '../exposed/tool-rules.ts';
import type { Finding } from '../finding.ts';
import { tidy } from '../report.ts';
import { asWarning, type Fault, fault, foundAt, type Place } from '../rules.ts';
import { actionFaults } from './action-rules.ts';
import { bindingFaults } from './binding-rules.ts';
import { lookFaults, themeFaults } from './look-rules.ts';
import { relativePath } from './relative-path.ts';
import { type Scene, scopedNodes } from './scopes.ts';

/** All that the document alone shows to be wrong. It is pure, so it also runs in the page. */
export function checkProject(project: Project): Finding[] {
  const resolved = resolveTools(project);
  const tools = new Map(resolved.map((tool) => [tool.name, tool]));
  const ofViews = project.views.flatMap((view) =>
    viewFindings({ project, view, tools, openers: resolved.filter(({ opens }) => opens === view) }),
  );

  return tidy([
    ...foundAt(
      {},
      tools.size === 0 ? [fault('unfinished', NO_TOOLS, 'Each view comes with its tools.')] : [],
    ),
    ...ofViews,
    ...resolved.filter(({ hidden }) => !hidden).flatMap(toolFindings),
    ...project.connections.flatMap(connectionFindings),
    ...foundAt({ subject: 'theme' }, themeFaults(project.theme)),
  ]);
}

/** A view of a project, or one of its nodes. */
export function placeOfView({ id, title }: View, nodeId?: string): Place {
  return { subject: `view "${title || id}"`, viewId: id, ...(nodeId && nodeId !== id && { nodeId }) };
}

/** A tool of a project. */
export function placeOfTool({ id, name }: Tool): Place {
  return { subject: `tool ${name}`, toolId: id };
}

/** What is said of something that is only half made. */
export function unfinished(message: string): Fault {
  return fault('unfinished', message, 'Finish it, or remove it.');
}

function viewFindings(scene: Scene): Finding[] {
  const { project, view, openers } = scene;
  const blockers = [...viewProblems(view), ...datasetProblems(project, view)].flatMap(
    ({ id, prop, message }) =>
      foundAt(placeOfView(view, id), [
        prop === 'label'
          ? fault('unlabelled', message, 'Give it one.', { severity: 'error' })
          : unfinished(message),
      ]),
  );
  // No host is offered a view that only hidden tools open.
  if (openers.length > 0 && openers.every(({ hidden }) => hidden)) return blockers;

  const unopened = fault(
    'unopened-view',
    'No tool opens it, so no host shows it.',
    'Choose it as the view of a tool.',
  );
  return [
    ...blockers,
    ...foundAt(placeOfView(view), openers.length === 0 ? [unopened] : []),
    ...scopedNodes(scene).flatMap(({ node, roots }) =>
      foundAt(placeOfView(view, node.id), [
        ...bindingFaults(node, roots, scene),
        ...actionFaults(node, scene),
        ...lookFaults(node),
      ]),
    ),
  ];
}

function toolFindings(tool: ResolvedTool): Finding[] {
  const { name, inputSchema, outputSchema, source, visibility } = tool;
  const listing = listingFaults({ name, inputSchema, outputSchema }).filter(
    ({ rule }) => rule !== 'property-key',
  );
  const findings = [
    ...foundAt(placeOfTool(tool), [...listing, ...settingFaults(tool)]),
    ...illegalKeys(inputSchema).flatMap((key) => foundAt(placeOfInput(tool, key), [keyFault(key)])),
  ];
  // Another server's schema is not the user's to mend, and a model never sees that of a view's helper.
  return source.type === 'upstream' || !visibility.includes('model') ? findings.map(asWarning) : findings;
}

function connectionFindings(connection: Connection): Finding[] {
  const path = relativePath(connection);
  if (!path) return [];
  return foundAt({ subject: `server "${connection.name}"`, connectionId: connection.id }, [
    fault(
      'relative-command',
      `It may not start from an export: ${path} is relative to the folder that it is started in.`,
      'Give its full path.',
    ),
  ]);
}

/** An input that follows a field or a widget is mended there. */
function placeOfInput(tool: ResolvedTool, key: string): Place {
  const view = tool.derivesInputs ? tool.opens : undefined;
  const node = view && allNodes(view.root).find(({ props }) => 'name' in props && props.name === key);
  return view && node ? placeOfView(view, node.id) : placeOfTool(tool);
}
