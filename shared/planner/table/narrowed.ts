import { columnPhrase } from '../../chart/column-title.ts';
import { formatOf, onRows } from '../../dashboard/measuring.ts';
import type { PropsOf } from '../../project/schema.ts';
import { rowsWhere, type Where } from '../../query/where.ts';
import { inProse, type Remarks } from '../remarks.ts';
import { isTime, type Source } from './source.ts';

const MOST_TESTS = 19;
const SIGNS: Partial<Record<Where['op'], [amount: string, time: string]>> = {
  greaterThan: ['over', 'after'],
  atLeast: ['at least', 'from'],
  lessThan: ['under', 'before'],
  atMost: ['at most', 'to'],
  notEquals: ['not', 'not'],
  contains: ['', 'month'],
};

/** The props that show the dataset's rows that pass some tests. Rows that are totals stay out, unless they are asked for. */
export function narrowed(
  asked: Where[],
  source: Source,
  remarks: Remarks,
): Pick<PropsOf<'Metric'>, 'dataset' | 'where'> {
  const { dataset, where: usual = [] } = onRows(source.shape);
  const isOverruled = ({ column }: Where) =>
    asked.some((test) => test.column === column && test.op === 'equals');
  const where = [...usual.filter((test) => !isOverruled(test)), ...asked.slice(0, MOST_TESTS)];

  if (source.isWhole && asked.length > 0 && rowsWhere(source.table, where).length === 0)
    remarks.notes.push(`No row is left by “${inWords(asked, source)}”.`);
  return { dataset, ...(where.length > 0 && { where }) };
}

/** A title that also says which rows are shown: `Price by city (2024, floor over 3)`. */
export function withConditions(title: string, where: Where[], source: Source): string {
  return where.length > 0 ? `${title} (${inWords(where, source)})` : title;
}

function inWords(where: Where[], { shape }: Source): string {
  const phrases = where.map(({ column: name, op, value }) => {
    const column = shape.columns.find((each) => each.name === name);
    const isDated = column !== undefined && isTime(column);
    const isShare = column !== undefined && formatOf(column).format === 'percent';
    const values = [value]
      .flat()
      .map((each) =>
        isShare
          ? `${Number((Number(each) * 100).toPrecision(12))}%`
          : String(each).replace(/^-(\d\d)-$/, '$1'),
      );

    // "Oslo" and "2024" explain themselves, but "3" and "yes" do not.
    const isPlain =
      isDated ||
      (column?.type === 'text' && !values.some((each) => /^(?:.|\d+|yes|no|true|false)$/i.test(each)));
    return [!isPlain && columnPhrase(name), SIGNS[op]?.[Number(isDated)], inProse(values)]
      .filter(Boolean)
      .join(' ');
  });
  return phrases
    .join(', ')
    .replaceAll(', to ', ' to ')
    .replace(/([^,]+) at least ([^,]+), ?\1 at most/g, '$1 $2 to');
}
