import { documentRequest } from '#shared/api/requests.ts';
import { formatPath } from '#shared/bindings/path.ts';
import { InputError, type Issue, parseInput } from '#shared/project/input-error.ts';
import { type Problem, viewProblems } from '#shared/project/problems.ts';
import type { View, ViewDocument } from '#shared/project/schema.ts';
import { viewIssues } from '#shared/project/structure.ts';
import { allNodes, trailTo } from '#shared/project/tree.ts';

/** The view in a body, which may be half finished but can be drawn. Throws an `InputError`. */
export function readDocument(body: unknown): ViewDocument {
  const document = parseInput(documentRequest, body);
  const issues = [...viewIssues(document.view, 'view'), ...repeatedIds(document.view)];
  if (issues.length > 0) throw new InputError(issues);
  return document;
}

/** The view in a body, which must be fit to ship. Throws an `InputError`. */
export function readFinishedDocument(body: unknown): ViewDocument {
  const document = readDocument(body);
  const problems = viewProblems(document.view);
  if (problems.length === 0) return document;
  throw new InputError(
    problems.map((each) => ({ path: pathOf(each, document.view), message: each.message })),
  );
}

/** The renderer tells components apart by id. */
function repeatedIds({ root }: View): Issue[] {
  const seen = new Set<string>();
  const repeated = allNodes(root).find(({ id }) => seen.has(id) || !seen.add(id));
  return repeated ? [{ path: 'view', message: `Two components have the id "${repeated.id}"` }] : [];
}

function pathOf({ id, prop }: Problem, view: View): string {
  const trail = trailTo(view.root, id);
  if (!trail) return formatPath(['view', prop]);

  const steps = trail
    .slice(1)
    .flatMap((node, depth) => ['children', trail[depth]?.children?.indexOf(node) ?? 0]);
  return formatPath(['view', 'root', ...steps, ...(prop === 'children' ? [] : ['props']), prop]);
}
