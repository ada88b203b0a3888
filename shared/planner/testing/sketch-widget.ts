import type { PropsOf } from '../../project/schema.ts';
import type { Where } from '../../query/where.ts';
import type { DraftNode } from '../../starters/draft.ts';

const SIGNS: Record<string, string> = {
  equals: '=',
  notEquals: '≠',
  greaterThan: '>',
  atLeast: '≥',
  lessThan: '<',
  atMost: '≤',
};

/** A widget on one line, for tests. */
export function sketchWidget(
  node: Extract<DraftNode, { type: 'Metric' | 'Chart' | 'Table' | 'Filter' }>,
): string {
  switch (node.type) {
    case 'Metric': {
      const { title, value, dataset, aggregate, column, where, format, currency, label } = node.props;
      const figure = dataset ? `${aggregate}(${column ?? ''})` : value;
      return words(`${title}=${figure}`, currency ?? format, label && `(${label})`, tests(where));
    }
    case 'Chart':
      return words(node.props.title, sketchChart(node.props));
    case 'Table': {
      const { title, columns = [], sort, descending, pageSize, where } = node.props;
      const order = sort && `${descending ? 'down' : 'up'} by ${sort}`;
      return words(
        title,
        `table(${columns.map(({ name }) => name).join(';')})`,
        order,
        pageSize && `top ${pageSize}`,
        tests(where),
      );
    }
    case 'Filter':
      return `${node.props.input}(${node.props.column ?? ''})`;
  }
}

/** What a chart draws, without its title: `bar(mean y by x and series per facet)`, or else its typed-in points. */
export function sketchChart(props: PropsOf<'Chart'>): string {
  const { chart, horizontal, stacked, sort, top, bins, where, format, currency } = props;
  return words(
    horizontal && 'horizontal',
    stacked && 'stacked',
    `${chart}(${dataOf(props)})`,
    sort && { value: 'down', valueAscending: 'up', label: 'a-z' }[sort],
    top && `top ${top}`,
    bins && `${bins} bins`,
    currency ?? format,
    tests(where),
  );
}

function dataOf({ rows, x = '', y, series, facet, aggregate, timeUnit }: PropsOf<'Chart'>): string {
  if (!Array.isArray(rows) || !['label', 'x', 'value'].includes(x))
    return words(
      aggregate,
      y && String(y),
      x && `by ${x}`,
      timeUnit,
      series && `and ${series}`,
      facet && `per ${facet}`,
    );
  return rows
    .map((row) => `${row.series ? `${row.series}/` : ''}${row[x]}${y ? `=${row[String(y)]}` : ''}`)
    .join(';');
}

function tests(where: Where[] = []): string {
  return where.map(({ column, op, value }) => `[${column}${SIGNS[op] ?? ` ${op} `}${value}]`).join('');
}

function words(...given: (string | number | false | undefined)[]): string {
  return given.filter(Boolean).join(' ');
}
