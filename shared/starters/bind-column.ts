import type { Edit } from '../edits/edit.ts';
import type { JsonObject } from '../json.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { Dataset, NodeOf, ViewNode } from '../project/schema.ts';
import { datasetOf } from '../query/widget-data.ts';
import { chartTitle, filterProps, firstChart, metricProps, usualAggregate } from './column-widgets.ts';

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

function changesFor(node: ViewNode, column: Column, isBound: boolean, { columns }: Dataset): Change[] {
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
        : [['Chart it', { ...NO_CHART, ...firstChart(column, columns) }]];
    default:
      return [];
  }
}

const NO_CHART = Object.fromEntries(
  [
    'rows',
    'y',
    'series',
    'facet',
    'aggregate',
    'timeUnit',
    'xTitle',
    'yTitle',
    'format',
    'currency',
    'top',
    'sort',
  ].map((prop) => [prop, undefined]),
);

function chartChanges({ props }: NodeOf<'Chart'>, column: Column, columns: Column[]): Change[] {
  const { name, type } = column;
  const titled = (changes: JsonObject) => ({ ...changes, title: chartTitle({ ...props, ...changes }) });
  const kind: string = props.chart;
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

/** Dates are grouped by month and drawn as a line, and categories as bars, unless the axis was of that sort already. */
function axisFor({ type }: Column, chart: NodeOf<'Chart'>['props']['chart'], before?: Column): JsonObject {
  if ((type === 'date') === (before?.type === 'date')) return {};
  if (type === 'date')
    return { timeUnit: 'month', chart: 'line', top: undefined, sort: undefined, horizontal: undefined };
  return { timeUnit: undefined, chart: ['line', 'area'].includes(chart) ? 'bar' : chart };
}
