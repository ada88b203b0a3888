import { listPaths } from '#shared/bindings/list-paths.ts';
import { formatPath } from '#shared/bindings/path.ts';
import { componentName } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { type Direction, moveTo, type Place, placeNear, placeOf, stepEdit } from '#shared/edits/places.ts';
import { isObject } from '#shared/json.ts';
import type { View, ViewNode } from '#shared/project/schema.ts';
import { allNodes, nodesOfType, trailTo } from '#shared/project/tree.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { insertEdits } from '#shared/starters/insert.ts';
import { toast } from '#ui/toast.ts';
import type { Studio } from '../state/studio.ts';
import { selectedNode } from './canvas-store.ts';

/** The shown view and its selected node, as they are now. */
export function selection({ editor, canvas }: Studio): { view: View; node: ViewNode } {
  const { view } = editor.getState().shown;
  return { view, node: selectedNode(view.root, canvas.getState().selected) };
}

/** Applies edits and then selects a node, or says why they were refused. */
function applyAndSelect({ editor, canvas }: Studio, edits: Edit[], selected: string | undefined): void {
  const refusal = editor.getState().edit(edits);
  if (refusal) toast.error(refusal);
  else canvas.setState({ selected });
}

/** Where a new node would go, and in what form: a field that has no form to go to gets one. */
export function planInsert(
  view: View,
  near: ViewNode,
  draft: DraftNode,
  inside: boolean,
): { draft: DraftNode; place: Place } | undefined {
  const place = placeNear(view.root, near.id, draft, inside);
  if (place) return { draft, place };

  const [form] = nodesOfType(view.root, 'Form');
  const inForm = form && catalog[draft.type].inside === 'Form' && placeNear(view.root, form.id, draft, true);
  if (inForm) return { draft, place: inForm };

  const wrapped = inOwnForm(draft);
  const forForm = placeNear(view.root, near.id, wrapped, inside);
  return forForm && { draft: wrapped, place: forForm };
}

/** A new form around a node. */
export function inOwnForm(draft: DraftNode): DraftNode {
  return { type: 'Form', props: catalog.Form.defaults, children: [draft] };
}

/** Inserts a node inside the selected one, or after it. */
export function insertNear(studio: Studio, draft: DraftNode, inside = true): void {
  const { view, node } = selection(studio);
  const planned = planInsert(view, node, draft, inside);
  if (planned) insertAt(studio, planned.draft, planned.place);
  else toast.error(`There is no place for a ${componentName(draft.type)} here.`);
}

/** Inserts a node into a gap. */
export function insertAt(studio: Studio, draft: DraftNode, place: Place): void {
  const { project, view } = studio.editor.getState().shown;
  const { id, edits } = insertEdits(project, view, draft, place);
  applyAndSelect(studio, edits, id);
}

/** A new repeating list starts on the first list of records in the view's data, if there is one. */
export function boundToData(studio: Studio, draft: DraftNode): DraftNode {
  if (draft.type !== 'Repeat') return draft;
  const { data } = studio.canvas.getState().scope ?? {};
  const list = listPaths({ data }).find(({ value }) => Array.isArray(value) && isObject(value[0]));
  if (!list || !Array.isArray(list.value)) return draft;

  const key = Object.keys(list.value[0]).find((name) => name !== 'id') ?? 'id';
  const text = `{{${formatPath(['item', key])}}}`;
  return {
    ...draft,
    props: { ...draft.props, items: `{{${list.path}}}` },
    children: [{ type: 'Text', props: { text } }],
  };
}

/** Puts a copy of the selected node after it. */
export function duplicateSelected(studio: Studio): void {
  insertNear(studio, selection(studio).node, false);
}

/** Removes the selected node, and selects a neighbour. */
export function removeSelected(studio: Studio): void {
  const { view, node } = selection(studio);
  const { parent, index } = placeOf(view.root, node.id);
  const siblings = trailTo(view.root, parent)?.at(-1)?.children ?? [];
  applyAndSelect(
    studio,
    [{ op: 'remove', id: node.id }],
    (siblings[index + 1] ?? siblings[index - 1])?.id ?? parent,
  );
}

/** Moves the selected node one step, if it can go that way. */
export function stepSelected(studio: Studio, direction: Direction): void {
  const { view, node } = selection(studio);
  const edit = stepEdit(view.root, node.id, direction);
  if (edit) applyAndSelect(studio, [edit], node.id);
}

/** Moves a node into a gap. */
export function moveNode(studio: Studio, id: string, place: Place): void {
  const edit = moveTo(selection(studio).view.root, id, place);
  if (edit) applyAndSelect(studio, [edit], id);
}

/** Puts the selected node into a new container, which takes its place. */
export function wrapSelected(studio: Studio, container: DraftNode): void {
  const { view, node } = selection(studio);
  const { project } = studio.editor.getState().shown;
  const { id, edits } = insertEdits(
    project,
    view,
    { ...container, children: [] },
    placeOf(view.root, node.id),
  );
  applyAndSelect(studio, [...edits, { op: 'move', id: node.id, parent: id, index: 0 }], id);
}

/** Selects the node before or after the selected one, in reading order. */
export function selectBeside(studio: Studio, offset: 1 | -1): void {
  const { view, node } = selection(studio);
  const nodes = allNodes(view.root);
  studio.canvas.setState({ selected: (nodes[nodes.indexOf(node) + offset] ?? node).id });
}
