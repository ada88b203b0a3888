import { describeChanges } from '#shared/edits/describe-changes.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { plan } from '#shared/planner/plan.ts';
import { asksForNewView, type Context, refine } from '#shared/planner/refine/refine.ts';
import type { Remarks } from '#shared/planner/remarks.ts';
import { suggest } from '#shared/planner/suggest.ts';
import type { DraftView } from '#shared/starters/draft.ts';
import type { Asking } from './use-asking.ts';

/** What the offline planner makes of some words: a new view, changes to one, or nothing. */
export type Reading =
  | ({ ok: true; draft?: DraftView; edits?: Edit[]; changes?: string[] } & Remarks)
  | { ok: false; message: string; examples: string[] };

/** Whether words ask for a new view: they say so, or like "sales by region" they make one and no change. */
export function soundsNew(text: string, context: Context): boolean {
  if (asksForNewView(text)) return true;
  if (!text.trim() || refine(text, context).ok) return false;
  const planned = plan(text, context.data);
  return planned.ok && planned.unused.length === 0;
}

/** Reads the words as a new view or as a change, whichever they are about. */
export function read({ text, project, view, selected, data }: Asking): Reading {
  if (!view) return plan(text, data);
  const refined = refine(text, { project, view, selected: selected?.id, data });
  return refined.ok ? { ...refined, changes: describeChanges(project, refined.edits, view.id) } : refined;
}

/** Prompts that fit the words so far, the data and the view. */
export function suggestions({ text, project, view, selected, data }: Asking): string[] {
  return suggest(text, { project, view, selected: selected?.id, data });
}
