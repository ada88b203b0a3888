import { type Problem, viewProblems } from '#shared/project/problems.ts';
import type { View } from '#shared/project/schema.ts';
import { cached } from '#shared/query/dictionary.ts';

/** A view's problems. A builder asks once for each row and control, and a view never changes in place. */
export const problemsOf: (view: View) => Problem[] = cached(viewProblems);

/** What is wrong with a node or view, or with one prop of it. */
export function problemAt(view: View, id: string, prop?: string): string | undefined {
  return problemsOf(view).find((problem) => problem.id === id && (!prop || problem.prop === prop))?.message;
}
