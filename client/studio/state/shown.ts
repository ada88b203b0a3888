import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Project, View, ViewKind } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { addViewEdits } from '#shared/starters/add-view.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import { EXAMPLES } from '#shared/templates/examples.ts';

export type Tab = 'prompt' | ViewKind;

/** What the previews show. An example or a prompt's result is only a sketch until someone keeps it. */
export interface Shown {
  /** The project, with the sketch in it if there is one. */
  project: Project;
  view: View;
  /** The edits that would put the sketch into the real project. Empty for one of its own views. */
  keep: Edit[];
}

export interface Focus {
  tab: Tab;
  viewId?: string;
  /** What the text in the Prompt tab describes. */
  prompted?: DraftView;
  /** Edits that a planner proposes. They are shown, but are not yet in the project. */
  pending?: { viewId: string; edits: Edit[] };
}

/** Picks the view for a tab: the chosen one if it fits, else the first of its kind, else an example. */
export function findShown(project: Project, { tab, viewId, prompted, pending }: Focus): Shown {
  const proposed = tab === 'prompt' && pending && withPending(project, pending);
  if (proposed) return proposed;
  if (tab === 'prompt' && prompted) return sketch(project, prompted);

  const view =
    project.views.find((each) => each.id === viewId && canEdit(tab, each)) ??
    project.views.find(({ kind }) => tab === 'prompt' || kind === tab);
  return view
    ? { project, view, keep: [] }
    : sketch(project, exampleOf(tab === 'prompt' ? 'dashboard' : tab));
}

/** Whether a tab has something to edit in a view. A chart among other widgets is the Dashboard tab's. */
export function canEdit(tab: Tab, { kind, root }: View): boolean {
  if (tab === 'prompt' || tab === kind) return true;
  const types = allNodes(root).map(({ type }) => type);
  if (tab === 'form') return types.includes('Form');

  const widgets = types.filter((type) => ['Metric', 'List', 'Chart'].includes(type));
  const isOneChart = widgets.join() === 'Chart';
  return tab === 'chart' ? isOneChart : widgets.length > 0 && !(isOneChart && kind === 'chart');
}

/** The example that a builder opens with. */
export function exampleOf(kind: ViewKind): DraftView {
  return EXAMPLES[kind];
}

function withPending(project: Project, { viewId, edits }: NonNullable<Focus['pending']>): Shown | undefined {
  try {
    const changed = applyEdits(project, edits);
    const view = changed.views.find(({ id }) => id === viewId);
    const isNew = !project.views.some(({ id }) => id === viewId);
    return view && { project: changed, view, keep: isNew ? edits : [] };
  } catch (error) {
    // An undo may have taken away what they were planned on.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function sketch(project: Project, draft: DraftView): Shown {
  const { viewId, edits } = addViewEdits(project, draft);
  const withSketch = applyEdits(project, edits);
  const view = withSketch.views.find(({ id }) => id === viewId);
  if (!view) throw new Error('The sketch was not added.');
  return { project: withSketch, view, keep: edits };
}
