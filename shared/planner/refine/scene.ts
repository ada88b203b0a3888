import { applyEdits } from '../../edits/apply.ts';
import { type Edit, refuse } from '../../edits/edit.ts';
import type { Dataset, Project, View, ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { cached } from '../../query/dictionary.ts';
import type { PlanData } from '../plan-data.ts';
import type { Remarks } from '../remarks.ts';
import { nameFor } from './node-words.ts';

/** What a refinement is about. */
export interface Context {
  project: Project;
  view: View;
  /** The id of a node. Changes stay within it. */
  selected?: string;
  data?: PlanData;
}

/** The context as the clauses so far have left it. */
export interface Scene extends Context {
  /** The nodes that the selection keeps out of reach. */
  outside: ReadonlySet<string>;
  /** The ids of what the clause before was about, which "it" and "them" stand for. */
  earlier: string[];
  /** The same for this clause, noted as they are found. */
  subjects: string[];
  remarks: Remarks;
}

/** Turns a clause into edits. Undefined if it is not this kind of clause, and throws if it is but cannot be done. */
export type Reader = (clause: string, scene: Scene) => Edit[] | undefined;

const MOST_ROWS = 500;

/** A dataset with a sample of any rows that it holds. The same object each time, since what is learnt is kept by it. */
export const dataOf: (dataset: Dataset) => PlanData = cached(({ id, columns, rows = [], stored }) => {
  const stride = Math.ceil(rows.length / MOST_ROWS);
  return {
    id,
    columns,
    rows: rows.filter((_, at) => at % stride === 0),
    length: stored?.length ?? rows.length,
  };
});

/** The scene before the first clause. */
export function sceneOf({ project, view, selected, data }: Context): Scene {
  const nodes = allNodes(view.root);
  const selection = nodes.slice(1).find(({ id }) => id === selected);
  const within = new Set(selection ? allNodes(selection) : nodes);
  const shown = project.datasets.find(({ id }) =>
    nodes.some(({ props }) => 'dataset' in props && props.dataset === id),
  );

  return {
    // The reducer would check every row again for each edit that is tried.
    project: { ...project, datasets: project.datasets.map(({ rows: _, ...dataset }) => dataset) },
    view,
    selected: selection?.id,
    data: data ?? (shown && dataOf(shown)),
    outside: new Set(nodes.filter((node) => !within.has(node)).map(({ id }) => id)),
    earlier: [],
    subjects: [],
    remarks: { notes: [], unused: [] },
  };
}

/** The scene once some edits are made. */
export function after(scene: Scene, edits: Edit[]): Scene {
  const project = applyEdits(scene.project, edits);
  return { ...scene, project, view: project.views.find(({ id }) => id === scene.view.id) ?? scene.view };
}

/** The edits for each item in turn, where each depends on what those before it did. */
export function inTurn<T>(scene: Scene, items: T[], editsFor: (item: T, now: Scene) => Edit[]): Edit[] {
  let now = scene;
  return items.flatMap((item, at) => {
    const edits = editsFor(item, now);
    if (at < items.length - 1 && edits.length > 0) now = after(now, edits);
    return edits;
  });
}

/** The node with this id, as it is now. */
export function nodeOf({ view }: Scene, id: string | undefined): ViewNode | undefined {
  return allNodes(view.root).find((node) => node.id === id);
}

/** The nodes that may be changed, in reading order. */
export function inReach({ view, outside }: Scene): ViewNode[] {
  return allNodes(view.root).filter(({ id }) => !outside.has(id));
}

/** Refuses to touch something that is not within the selection. */
export function refuseOutside(what: string, scene: Scene): never {
  const selection = nodeOf(scene, scene.selected);
  const which = selection ? `, ${nameFor(selection)}` : '';
  return refuse(`That is outside the selection${which}. Clear the selection to change ${what}.`);
}
