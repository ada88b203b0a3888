import { type Problem, viewProblems } from '#shared/project/problems.ts';
import type { View } from '#shared/project/schema.ts';

// A builder asks once for each row and control that it shows, and a view never changes in place.
const known = new WeakMap<View, Problem[]>();

/** What is wrong with a node or view, or with one prop of it. */
export function problemAt(view: View, id: string, prop?: string): string | undefined {
  const problems = known.get(view) ?? viewProblems(view);
  known.set(view, problems);
  return problems.find((problem) => problem.id === id && (!prop || problem.prop === prop))?.message;
}
