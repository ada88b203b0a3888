import { applyEdits } from '#shared/edits/apply.ts';
import { type Edit, refuse } from '#shared/edits/edit.ts';
import { isObject } from '#shared/json.ts';
import type { Project, View } from '#shared/project/schema.ts';
import { allIds } from '#shared/project/structure.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';
import { addViewEdits } from '#shared/starters/add-view.ts';
import { claimId } from '#shared/starters/draft.ts';
import { insertEdits } from '#shared/starters/insert.ts';
import { openerOf } from '#shared/starters/view-tools.ts';
import { type ModelEdit, UNNAMED } from './model-edit.ts';
import { checkNode, checkParent, checkSet, checkSource, type Scope } from './scope.ts';

/** A model's edits as they are accepted, and the project as they leave it. */
export interface EditLog {
  project(): Project;
  view(): View | undefined;
  edits: Edit[];
  /** Turns an edit into those that the mouse would make, and applies them. Throws an `InputError`, and then nothing changes. */
  accept(edit: ModelEdit): Edit[];
  /** What the model calls a node. */
  nameOf(id: string): string;
}

/** Starts on a view, or with none on a project that is to get one. */
export function startEditLog(start: Project, startView?: string, selected?: string): EditLog {
  let project = start;
  let viewId = startView;
  const edits: Edit[] = [];
  // The model names its new nodes, but their real ids must be free in the whole project.
  const realIds = new Map<string, string>();
  const added = new Set<string>();

  const view = () => project.views.find(({ id }) => id === viewId);

  function scope(): Scope {
    return {
      project,
      view: view() ?? refuse('Start with {"op":"view","kind":…,"title":…}'),
      selected,
      added,
    };
  }

  function real(name: string): string {
    const { id, root } = scope().view;
    const fixed = new Map([
      ['root', root.id],
      ['view', id],
      ['opener', openerOf(project, id)?.id],
    ]);
    return realIds.get(name) ?? (trailTo(root, name) ? name : (fixed.get(name) ?? name));
  }

  function commit(next: Edit[]): Edit[] {
    const changed = applyEdits(project, next);
    for (const { id, source } of changed.tools) {
      if (source.type !== project.tools.find((tool) => tool.id === id)?.source.type) checkSource(source);
    }
    project = changed;
    edits.push(...next);
    return next;
  }

  function begin({ kind, title }: Extract<ModelEdit, { op: 'view' }>): Edit[] {
    if (edits.length > 0 || selected)
      refuse('A new view can only be the first edit, and not while something is selected');
    const made = addViewEdits(project, { kind, title, root: { type: 'Page', props: {}, children: [] } });
    commit(made.edits);
    viewId = made.viewId;
    return made.edits;
  }

  function add({ parent: name, index, node }: Extract<ModelEdit, { op: 'add' }>): Edit[] {
    const [parent, own] = [real(name), scope()];
    checkParent(own, parent);
    const names = allNodes(node).map(({ id }) => id);
    const isTaken = (id: string) =>
      trailTo(own.view.root, realIds.get(id) ?? id) && (realIds.has(id) || !added.has(id));
    const taken = names.find((id) => id !== UNNAMED && isTaken(id));
    if (taken) refuse(`The id "${taken}" is taken. To change that component, use "set"`);

    const count = trailTo(own.view.root, parent)?.at(-1)?.children?.length ?? 0;
    const made = insertEdits(project, own.view, withTargets(node, realIds), {
      parent,
      index: Math.min(index ?? count, count),
    });
    commit(made.edits);

    const placed = trailTo(scope().view.root, made.id)?.at(-1);
    for (const [at, { id }] of (placed ? allNodes(placed) : []).entries()) {
      added.add(id);
      if (names[at] && names[at] !== UNNAMED) realIds.set(names[at], id);
    }
    return made.edits;
  }

  function accept(edit: ModelEdit): Edit[] {
    if (edit.op === 'view') return begin(edit);
    if (edit.op === 'add') return add(edit);
    if (edit.op === 'tool') {
      scope();
      return commit([
        {
          op: 'add',
          parent: 'tools',
          value: { id: claimId('tool', new Set(allIds(project))), ...edit.tool },
        },
      ]);
    }

    const id = real(edit.id);
    if (edit.op === 'set') {
      // JSON has no undefined, so a model says null to remove a prop.
      const set = { ...edit, id, value: withTargets(edit.value ?? undefined, realIds) };
      checkSet(scope(), set);
      return commit([set]);
    }

    checkNode(scope(), id);
    if (edit.op === 'remove') return commit([{ op: 'remove', id }]);
    const parent = edit.parent && real(edit.parent);
    if (parent) checkParent(scope(), parent);
    return commit([{ ...edit, id, parent }]);
  }

  const nameOf = (id: string) => [...realIds].find(([, each]) => each === id)?.[0] ?? id;
  return { project: () => project, view, edits, accept, nameOf };
}

/** A value whose "go to" actions name real ids. */
function withTargets<T>(value: T, realIds: Map<string, string>): T {
  if (value === undefined) return value;
  return JSON.parse(JSON.stringify(value), (_key, each: unknown) =>
    isObject(each) && each.type === 'goTo'
      ? { ...each, target: realIds.get(String(each.target)) ?? each.target }
      : each,
  );
}
