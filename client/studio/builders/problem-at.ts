import { viewProblems } from '#shared/project/problems.ts';
import type { View } from '#shared/project/schema.ts';

/** What is wrong with a node or view, or with one prop of it. */
export function problemAt(view: View, id: string, prop?: string): string | undefined {
  return viewProblems(view).find((problem) => problem.id === id && (!prop || problem.prop === prop))?.message;
}
