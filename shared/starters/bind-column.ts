import { chartTitle } from '../chart/chart-title.ts';
import type { Edit } from '../edits/edit.ts';
import type { JsonObject } from '../json.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { Dataset, NodeOf, ViewNode } from '../project/schema.ts';
import { datasetOf } from '../query/widget-data.ts';
import { filterProps, metricProps } from './column-widgets.ts';
import { axisProps, firstChart, NO_DATA, usualAggregate } from './dataset-chart.ts';

type ChartProps = NodeOf<'Chart'>['props'];
type Column = Dataset['columns'][number];

/** One thing that a column can become in a widget. */
export interface Binding {
  label: string;
  edits: Edit[];
}

/** The ways in which a column can be bound to a node, the likeliest first. None if it is no data widget. */
export function bindingsOf(node: ViewNode, dataset: Dataset, column: Column): Binding[] {
  const isBound = datasetOf(node) === dataset.id;
  // What a widget showed before, typed in or from another dataset, gives way.
  const fresh = isBound
    ? {}
    : {
        dataset: dataset.id,
        where: undefined,
        ...(node.type !== 'Filter' && { name: undefined, sample: undefined }),
      };

  return changesFor(node, column, isBound, dataset).map(([label, changes]) => ({
    label,
    edits: [
      {
        op: 'set',
        id: node.id,
        path: 'props',
        value: JSON.parse(JSON.stringify({ ...node.props, ...fresh, ...changes })),
      },
    ],
  }));
}

type Change = [label: string, props: JsonObject];

function changesFor(node: ViewNode, column: Column, isBound: boolean, { id, columns }: Dataset): Change[] {
  switch (node.type) {
    case 'Metric':
      return [
        [
          'Show it',
          {
            value: undefined,
            label: undefined,
            change: undefined,
            trend: undefined,
            format: undefined,
            currency: undefined,
            ...metricProps(column),
          },
        ],
      ];
    case 'Filter':
      return [['Filter by it', filterProps(column)]];
    case 'Table': {
      const shown = isBound ? (node.props.columns ?? columns.map(({ name }) => ({ name }))) : [];
      const others = shown.filter(({ name }) => name !== column.name);
      const kept = shown.find(({ name }) => name === column.name) ?? { name: column.name };
      const own = isBound ? {} : { rows: undefined, tool: undefined, arguments: undefined, sort: undefined };
      return [
        ['Show as a column', { ...own, columns: [...others, kept] }],
        ...(isBound
          ? [['Sort by it', { sort: column.name, descending: column.type !== 'text' }] satisfies Change]
          : []),
      ];
    }
    case 'Chart':
      return isBound
        ? chartChanges(node, column, columns)
        : [['Chart it', { ...NO_DATA, dataset: id, ...firstChart(column, columns) }]];
    default:
      return [];
  }
}

function chartChanges({ props }: NodeOf<'Chart'>, column: Column, columns: Column[]): Change[] {
  const { name, type } = column;
  const titled = (changes: Partial<ChartProps>) => ({
    ...changes,
    title: chartTitle({ ...props, ...changes }),
  });
  const kind = props.chart;
  const isPlot = kind === 'scatter' || kind === 'histogram';

  const asX: Change = [
    'X axis',
    titled({
      x: name,
      xTitle: undefined,
      ...(!isPlot &&
        axisFor(
          column,
          props.chart,
          columns.find((each) => each.name === props.x),
        )),
    }),
  ];
  if (type !== 'number') {
    const splits: Change[] =
      type === 'date'
        ? []
        : [
            ['Series', titled({ series: name })],
            ['Facets', titled({ facet: name })],
          ];
    return isPlot ? splits : [asX, ...splits];
  }
  if (kind === 'histogram') return [asX];

  const values = {
    y: name,
    yTitle: undefined,
    format: undefined,
    currency: undefined,
    ...unitFormat(column.unit),
  };
  const ys = [props.y ?? []].flat();
  const another: Change[] =
    !isPlot && ys.length > 0 && !ys.includes(name) && props.aggregate !== 'count'
      ? [['Add to values', titled({ y: [...ys, name] })]]
      : [];
  return [
    ['Values', titled({ ...values, ...(!isPlot && { aggregate: usualAggregate(column) }) })],
    ...another,
    asX,
  ];
}

/** A new sort of axis brings its own kind of chart. Among categories, a pie stays a pie. */
function axisFor(column: Column, chart: ChartProps['chart'], before?: Column): Partial<ChartProps> {
  const [isDate, wasDate] = [column.type === 'date', before?.type === 'date'];
  if (isDate && wasDate) return {};
  const fresh = {
    timeUnit: undefined,
    sort: undefined,
    top: undefined,
    horizontal: undefined,
    ...axisProps(column),
  };
  return isDate || wasDate ? fresh : { ...fresh, chart };
}
