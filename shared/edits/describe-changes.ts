import { componentName } from '../catalog/blocks.ts';
import { type JsonObject, toText } from '../json.ts';
import { captionOf } from '../project/caption.ts';
import type { Project, View, ViewNode } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';
import { applyEdits } from './apply.ts';
import type { Edit } from './edit.ts';

const LONGEST_VALUE = 50;

/** What some edits did to a view and around it, a short line for each change. */
export function describeChanges(before: Project, edits: Edit[], viewId?: string): string[] {
  const after = applyEdits(before, edits);
  const [earlier, view] = [before, after].map(({ views }) => views.find(({ id }) => id === viewId));
  const old = earlier && { ...earlier, root: withRemovedMarked(earlier.root, edits) };
  const tools = after.tools.flatMap((tool) => {
    const was = before.tools.find(({ id }) => id === tool.id);
    if (!was) return old ? `Added the tool ${tool.name}` : [];
    return same([was.source, was.description], [tool.source, tool.description])
      ? []
      : `Changed the tool ${tool.name}`;
  });
  const isRenamed: IsRenamed = (name) =>
    before.tools.some(
      (was) => was.name === name && after.tools.some((is) => is.id === was.id && is.name !== name),
    );
  return [
    ...(view ? viewChanges(old, view, isRenamed) : []),
    ...tools,
    ...(same(before.theme, after.theme) ? [] : ['Changed the theme']),
  ];
}

/** A node that is added may get the id of one that was removed, and must not pass for it. */
function withRemovedMarked(node: ViewNode, edits: Edit[]): ViewNode {
  const isRemoved = edits.some((edit) => edit.op === 'remove' && edit.id === node.id);
  const children = node.children?.map((child) => withRemovedMarked(child, edits));
  return { ...node, id: isRemoved ? `removed ${node.id}` : node.id, children };
}

/** A node that only follows its tool's new name has not changed. */
type IsRenamed = (tool: unknown) => boolean;

function viewChanges(old: View | undefined, view: View, isRenamed: IsRenamed): string[] {
  if (!old) {
    const parts = allNodes(view.root).filter((node) => !node.children && captionOf(node));
    return [
      `Made the ${view.kind} “${view.title}”${parts.length > 0 ? `: ${parts.map(captionOf).join(', ')}` : ''}`.slice(
        0,
        400,
      ),
    ];
  }

  const [was, is] = [placesOf(old.root), placesOf(view.root)];
  const missingFrom = (other: Places, own: Places) =>
    [...own.values()].filter(({ node }) => !other.has(node.id));
  // What came or went with its container needs no line of its own, unless that has no name.
  const lines = (verb: string, found: Place[]) =>
    found
      .filter(({ parent }) => !found.some(({ node }) => node === parent && captionOf(node)))
      .map(({ node }) => `${verb} ${nameOf(node)}`);

  return [
    ...(old.title === view.title ? [] : [`Renamed the view to “${view.title}”`]),
    ...lines('Added', missingFrom(was, is)),
    ...lines('Removed', missingFrom(is, was)),
    ...[...is.values()].flatMap(({ node }) => propChanges(was.get(node.id)?.node ?? node, node, isRenamed)),
    ...moved(was, is).map((node) => `Moved ${nameOf(node)}`),
  ];
}

interface Place {
  node: ViewNode;
  parent?: ViewNode;
}
type Places = Map<string, Place>;

function placesOf(root: ViewNode): Places {
  const below = allNodes(root).flatMap((parent) => (parent.children ?? []).map((node) => ({ node, parent })));
  return new Map([{ node: root }, ...below].map((place) => [place.node.id, place]));
}

/** The fewest nodes whose moving explains the new order. Those that were only wrapped or unwrapped do not count. */
function moved(was: Places, is: Places): ViewNode[] {
  return [...is.values()].flatMap(({ node: parent }) => {
    const earlier = was.get(parent.id)?.node.children?.map(({ id }) => id);
    const kept = (parent.children ?? []).filter(({ id }) => earlier && is.has(was.get(id)?.parent?.id ?? ''));

    // The longest run that is still in its old order has stayed.
    const runs: ViewNode[][] = [];
    const rank = (node?: ViewNode) => earlier?.indexOf(node?.id ?? '') ?? -1;
    const longest = (some: ViewNode[][]) => some.reduce((a, b) => (b.length >= a.length ? b : a), []);
    for (const node of kept.filter((each) => rank(each) >= 0))
      runs.push([...longest(runs.filter((run) => rank(run.at(-1)) < rank(node))), node]);
    const stayed = longest(runs);
    return kept.filter((node) => !stayed.includes(node));
  });
}

function propChanges(old: ViewNode, node: ViewNode, isRenamed: IsRenamed): string[] {
  if (old.props === node.props && old.when === node.when) return [];
  const [was, is] = [old, node].map(({ props, when }): JsonObject => ({ ...props, condition: when }));
  const names = Object.keys({ ...was, ...is }).filter(
    (name) =>
      name !== 'sample' && !same(was?.[name], is?.[name]) && !(name === 'tool' && isRenamed(was?.tool)),
  );
  const subject = captionOf(old) || componentName(old.type);
  return names.length > 0
    ? [`${subject}: ${names.map((name) => propChange(name, is?.[name])).join(', ')}`]
    : [];
}

function propChange(name: string, value: unknown): string {
  const isKind = name === 'chart' || name === 'input';
  const words = isKind ? 'kind' : name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  if (name === 'required') return value ? 'required' : 'optional';
  if (value === undefined || typeof value === 'boolean') return `${words} ${value ? 'on' : 'off'}`;

  const isPlain = [value].flat().every((each) => typeof each !== 'object');
  const text = [value].flat().map(toText).join(', ');
  return isPlain && text.length <= LONGEST_VALUE ? `${words} set to ${text}` : `new ${words}`;
}

function nameOf(node: ViewNode): string {
  const [kind, caption] = [componentName(node.type).toLowerCase(), captionOf(node)];
  return caption ? `the ${kind} “${caption}”` : `the ${kind}`;
}

function same(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
