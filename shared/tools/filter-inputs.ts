import type { JsonObject } from '../json.ts';
import type { Dataset, PropsOf } from '../project/schema.ts';
import { filterArguments } from '../query/filters.ts';

/** The arguments by which a caller sets a filter. */
export function filterInputs(filter: PropsOf<'Filter'>, datasets: Dataset[]): [string, JsonObject][] {
  const { column = filter.label, input } = filter;
  const values = datasets
    .find(({ id }) => id === filter.dataset)
    ?.columns.find(({ name }) => name === column)?.values;

  return filterArguments(filter).map((name, end) => {
    const range = `Keeps the rows whose ${column} is ${end ? 'at most' : 'at least'} this`;
    const one = [{ type: 'string' }, { type: 'number' }];
    const schemas = {
      search: { type: 'string', description: 'Keeps the rows that hold all these words, in any column.' },
      dateRange: { type: 'string', description: `${range}: 2024, 2024-03 or 2024-03-09.` },
      numberRange: { type: 'number', description: `${range}.` },
      select: {
        anyOf: [...one, { type: 'array', items: { anyOf: one } }],
        description: `Keeps the rows with this ${column}, or with any in a list${values ? `: ${values.join(', ')}` : ''}.`,
      },
    };
    return [name, schemas[input]];
  });
}
