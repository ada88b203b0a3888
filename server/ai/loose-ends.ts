import { drawRows } from '#shared/chart/draw-rows.ts';
import { viewProblems } from '#shared/project/problems.ts';
import type { Project, View, ViewNode } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { calledTools } from '#shared/starters/view-tools.ts';

export interface LooseEnd {
  id: string;
  message: string;
}

/** What the reducer lets through, since more edits might mend it, but a finished view must not have. */
export function looseEnds(project: Project, view: View): LooseEnd[] {
  const own = allNodes(view.root).flatMap((node) =>
    [...toolFaults(node, project), ...dataFaults(node, project)].map((message) => ({ id: node.id, message })),
  );
  const empty = view.root.children?.length ? [] : [{ id: view.root.id, message: 'The view is empty.' }];
  return [...viewProblems(view), ...own, ...empty];
}

function toolFaults({ props }: ViewNode, { tools }: Project): string[] {
  const missing = calledTools(props).filter((name) => !tools.some((tool) => tool.name === name));
  return missing.map((name) => `No tool is named ${name}.`);
}

function dataFaults(node: ViewNode, { datasets }: Project): string[] {
  const id = datasetOf(node);
  if (!id) {
    const drawn = node.type === 'Chart' && Array.isArray(node.props.rows) ? drawRows(node.props) : {};
    return 'problem' in drawn
      ? [String(drawn.problem)]
      : node.type === 'Filter'
        ? ['A filter needs a dataset.']
        : [];
  }

  const dataset = datasets.find((each) => each.id === id);
  if (!dataset) return [`No dataset has the id "${id}".`];
  const missing = columnsNamed(node).filter(
    (name) => name && !dataset.columns.some((column) => column.name === name),
  );
  return missing.map((name) => `The dataset has no column "${name}".`);
}

function columnsNamed(node: ViewNode): (string | undefined)[] {
  const tested = 'where' in node.props ? (node.props.where ?? []).map(({ column }) => column) : [];
  if (node.type === 'Chart')
    return [...tested, node.props.x, node.props.y, node.props.series, node.props.facet].flat();
  if (node.type === 'Table')
    return [...tested, node.props.sort, ...(node.props.columns ?? []).map(({ name }) => name)];
  return node.type === 'Metric' || node.type === 'Filter' ? [...tested, node.props.column] : tested;
}
