import { figureTitle } from '../chart/chart-title.ts';
import { columnTitle } from '../chart/column-title.ts';
import { type Place, placeOf } from '../edits/places.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { Dataset, NodeOf, ViewNode } from '../project/schema.ts';
import { allNodes, nodesOfType } from '../project/tree.ts';
import { datasetOf } from '../query/widget-data.ts';
import { slug } from '../text/names.ts';
import { firstChart, usualAggregate } from './dataset-chart.ts';
import type { DraftNode } from './draft.ts';

type Column = Dataset['columns'][number];

/** The widgets that a column makes by itself, the likeliest first. */
export function widgetsOf(
  { id: dataset, columns }: Dataset,
  column: Column,
): { label: string; draft: DraftNode }[] {
  const { name, type } = column;
  const filter: DraftNode = {
    type: 'Filter',
    props: { dataset, name: slug(name, 'filter'), ...filterProps(column) },
  };
  const metric: DraftNode = { type: 'Metric', props: { dataset, ...metricProps(column) } };
  const chart: DraftNode = { type: 'Chart', props: { dataset, ...firstChart(column, columns) } };

  const all = [
    { label: 'A new chart', draft: chart },
    { label: 'A new metric', draft: metric },
    { label: 'A new filter', draft: filter },
  ];
  return type === 'number' ? all : all.filter(({ draft }) => draft !== metric || type === 'text');
}

/** After the last widget of its kind. The first filter or metric goes on top, and the first chart at the end. */
export function placeForWidget(root: ViewNode, { type }: DraftNode): Place {
  const last = allNodes(root).findLast((node) => node.type === type);
  if (!last) return { parent: root.id, index: type === 'Chart' ? (root.children?.length ?? 0) : 0 };
  const { parent, index } = placeOf(root, last.id);
  return { parent, index: index + 1 };
}

/** A new filter, set to the view's dataset and to the first of its columns that suits. */
export function withColumn<T extends NodeOf<'Filter'>>(filter: T, datasets: Dataset[], root: ViewNode): T {
  const { input } = filter.props;
  const shown = allNodes(root).map(datasetOf);
  const dataset = datasets.find(({ id }) => shown.includes(id)) ?? datasets[0];
  if (!dataset || filter.props.dataset) return filter;

  const taken = nodesOfType(root, 'Filter').map(({ props }) => props.column);
  const fitting = dataset.columns.filter(
    (column) => filterProps(column).input === input && !taken.includes(column.name),
  );
  const column = fitting.find(({ values }) => values) ?? fitting[0];
  const own = column && { ...filterProps(column), name: slug(column.name, 'filter') };
  return { ...filter, props: { ...filter.props, dataset: dataset.id, ...own } };
}

/** The one figure that says most about a column. */
export function metricProps(column: Column): Omit<NodeOf<'Metric'>['props'], 'dataset'> {
  const { name, type, unit } = column;
  if (type === 'date')
    return { title: `Latest ${columnTitle(name)}`, column: name, aggregate: 'max', format: 'date' };
  if (type !== 'number')
    return { title: `${columnTitle(name)}: distinct`, column: name, aggregate: 'distinct' };

  const aggregate = usualAggregate(column);
  return {
    title: figureTitle(name, aggregate),
    column: name,
    aggregate,
    ...unitFormat(unit),
  };
}

/** The kind of filter that suits a column. */
export function filterProps({
  name,
  type,
}: Column): Pick<NodeOf<'Filter'>['props'], 'label' | 'input' | 'column'> {
  return {
    label: columnTitle(name),
    column: name,
    input: type === 'date' ? 'dateRange' : type === 'number' ? 'numberRange' : 'select',
  };
}
