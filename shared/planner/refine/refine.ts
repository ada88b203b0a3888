import type { Edit } from '../../edits/edit.ts';
import { firstFew } from '../items.ts';
import type { Remarks } from '../remarks.ts';
import { candidatesFor } from './examples.ts';
import { readClauses } from './read-clauses.ts';
import { type Context, sceneOf } from './scene.ts';

export { asksForNewView } from './new-view.ts';
export type { Context } from './scene.ts';

export type Refinement =
  ({ ok: true; edits: Edit[] } & Remarks) | { ok: false; message: string; examples: string[] };

const MOST_EXAMPLES = 3;
const MOST_TRIED = 24;

/**
 * Turns a request such as `make email optional and drop the phone` into edits of a view of the project.
 * A clause that cannot be done is listed as unused, with the reason among the notes. With no edit at all, it is not ok.
 */
export function refine(text: string, context: Context): Refinement {
  const { edits, reasons, notes, unused } = readClauses(text, sceneOf(context));
  if (edits.length > 0)
    return { ok: true, edits, notes: [...new Set([...notes, ...reasons])], unused: [...new Set(unused)] };

  const message = [...new Set(reasons)].join(' ') || 'No change to this view was understood.';
  return {
    ok: false,
    message,
    examples: understood(candidatesFor(sceneOf(context)), context, MOST_EXAMPLES),
  };
}

/** The first few requests that change the view with every word used. */
export function understood(requests: string[], context: Context, count: number): string[] {
  const scene = sceneOf(context);
  return firstFew([...new Set(requests)].slice(0, MOST_TRIED), count, (request) => {
    const { edits, reasons, unused } = readClauses(request, scene);
    return edits.length > 0 && reasons.length + unused.length === 0;
  });
}
