import { getAt } from '../bindings/path.ts';
import { isBlank, toText } from '../json.ts';
import type { PropsOf, ViewNode } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import type { Where } from './where.ts';

/** How a select filter, or a caller, asks for the rows whose cell is empty. */
export const BLANK = '(blank)';

/** What a view's filters ask of one dataset. */
export interface Narrowing {
  where: Where[];
  search: string;
}

/** The arguments that hold a filter's value: one, or the two ends of a range. */
export function filterArguments({ name, input }: Pick<PropsOf<'Filter'>, 'name' | 'input'>): string[] {
  return input.endsWith('Range') ? [`${name}_from`, `${name}_to`] : [name];
}

/** The filters on a dataset, as a query, given the arguments of the view's tool. */
export function narrowingOf(root: ViewNode, dataset: string, args: unknown): Narrowing {
  const filters = nodesOfType(root, 'Filter')
    .map(({ props }) => props)
    .filter((props) => props.dataset === dataset);
  const searches = filters
    .filter(({ input }) => input === 'search')
    .map(({ name }) => toText(getAt(args, [name])));
  return { where: filters.flatMap((filter) => testsOf(filter, args)), search: searches.join(' ').trim() };
}

function testsOf(filter: PropsOf<'Filter'>, args: unknown): Where[] {
  const { column, input } = filter;
  if (!column || input === 'search') return [];

  return filterArguments(filter).flatMap((name, end): Where[] => {
    const given = getAt(args, [name]);
    if (isBlank(given)) return [];
    if (input !== 'select') return [{ column, op: end ? 'atMost' : 'atLeast', value: toText(given) }];
    return [
      {
        column,
        op: 'equals',
        value: [given].flat().map((value) => (value === BLANK ? null : toText(value))),
      },
    ];
  });
}
