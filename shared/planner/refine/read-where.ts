import { refuse } from '../../edits/edit.ts';
import type { Where } from '../../query/where.ts';
import { monthNumber } from '../../table/month-names.ts';
import { amountsIn } from '../chart/amount.ts';
import { best, keyWords, matchOf } from '../form/label-match.ts';
import { entriesOf } from '../items.ts';
import { bare, cuts, inside, partsOf, shapes, split, without } from '../phrase.ts';
import { type Column, columnsLike, type Sheet, valuesOf } from './columns.ts';
import { quoted } from './node-words.ts';

type Op = Where['op'];

const COMPARISONS: [Op, string][] = [
  ['atLeast', 'at least|>=|since|from'],
  ['atMost', 'at most|<=|up to|until|through'],
  ['greaterThan', 'over|above|after|(?:more|greater|higher) than|>'],
  ['lessThan', 'under|below|before|(?:less|fewer|lower) than|<'],
  ['notEquals', "is not|isn['’]t|not|!="],
  ['contains', 'contain(?:s|ing)?|includes?'],
  ['equals', 'is|are|equals?|==?|in|of|for|during'],
];
const JOINT = new RegExp(
  `(?:^| |(?=[<>=!]))(?:(?:is|are) )?(?:${COMPARISONS.map(([, words]) => words).join('|')}|between)(?: |(?<=[<>=]))`,
  'i',
);
const SPAN = shapes(
  '(?:between |from )?(?<low>.+?) (?:and|to|through|until|-) (?<high>.+)',
  String.raw`(?<low>\d{4})[-–](?<high>\d{4})`,
);
const OPPOSITE: Partial<Record<Op, Op>> = {
  equals: 'notEquals',
  notEquals: 'equals',
  atLeast: 'lessThan',
  lessThan: 'atLeast',
  atMost: 'greaterThan',
  greaterThan: 'atMost',
};

/** The tests that `the West`, `2024` or `amount over 100` stand for. Undefined if it is none of these. */
export function readWhere(phrase: string, sheet: Sheet, excludes = false): Where[] | undefined {
  const text = without(
    bare(phrase),
    /^(?:(?:rows|those|ones|records|data) )?(?:where |with |whose |when )?(?:the )?/i,
  );
  const halves = () =>
    split(text, / and /i).map((half) => (half === text ? undefined : readWhere(half, sheet)));
  const tests = byValue(text, sheet) ?? byComparison(text, sheet) ?? allOf(halves());
  if (!excludes || !tests) return tests;
  const [test, another] = tests;
  const op = test && OPPOSITE[test.op];
  return test && op && !another ? [{ ...test, op }] : undefined;
}

function allOf(parts: (Where[] | undefined)[]): Where[] | undefined {
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** `West`, `the West and East regions`, `2024`: values that tell their own column. */
function byValue(text: string, sheet: Sheet): Where[] | undefined {
  const dated = dateColumn(sheet);
  const period = dated && testsOn(dated, 'equals', text, sheet);
  if (period) return period;

  const { found } = best(sheet.columns, (column) => cellsNamed(text, column, sheet)?.score ?? 0);
  if (found.length > 1)
    refuse(
      `“${text}” is a value of several columns: ${quoted(found.map(({ name }) => name))}. Write “${found[0]?.name} is ${text}”.`,
    );
  return found[0] && testsOn(found[0], 'equals', text, sheet);
}

function byComparison(text: string, sheet: Sheet): Where[] | undefined {
  for (const { before, match, after } of cuts(text, JOINT).slice(0, 4)) {
    const op =
      COMPARISONS.find(([, words]) => new RegExp(`(?:^| )(?:${words})$`, 'i').test(match))?.[0] ?? 'equals';
    const [named, rival] = columnsLike(before, sheet);
    const column = before ? named : dateColumn(sheet);
    const tests = column && !(before && rival) && testsOn(column, op, after, sheet);
    if (tests) return tests;
    if (!before && op === 'equals') return byValue(bare(after), sheet);
  }
  return undefined;
}

/** The column that a year with no column's name is about. */
function dateColumn({ columns }: Sheet): Column | undefined {
  return (
    columns.find(({ type }) => type === 'date') ??
    columns.find(({ name, type }) => type === 'number' && /^year$/i.test(name))
  );
}

function testsOn(column: Column, op: Op, text: string, sheet: Sheet): Where[] | undefined {
  const test = (how: Op, value: Where['value']): Where => ({ column: column.name, op: how, value });
  if (op === 'contains') return [test(op, inside(text))];
  if (column.type === 'boolean')
    return /^(?:true|yes|false|no)$/i.test(text) ? [test(op, /true|yes/i.test(text))] : undefined;
  if (column.type === 'text') {
    const cells = /equals/i.test(op) ? cellsNamed(text, column, sheet)?.cells : undefined;
    return cells && [test(op, cells.length > 1 ? cells : cells[0])];
  }

  const read = column.type === 'date' ? periodOf : numberIn;
  const span = partsOf(text, SPAN);
  const [value, low, high] = [text, span?.low, span?.high].map((part) => read(part ?? ''));
  if (value !== undefined) return [test(op, value)];
  return low !== undefined && high !== undefined ? [test('atLeast', low), test('atMost', high)] : undefined;
}

/** The cells that each entry of a list names. A column's name may come with them: `the West region`, `online sales`. */
function cellsNamed(
  text: string,
  column: Column,
  sheet: Sheet,
): { cells: string[]; score: number } | undefined {
  const values = valuesOf(column, sheet);
  const own = sheet.columns.flatMap((each) =>
    each === column || each.type === 'number' ? keyWords(each.name) : [],
  );
  const find = (entry: string) => {
    const words = keyWords(inside(entry));
    const named = words.filter((word) => !own.includes(word));
    return best(values, (value) =>
      Math.max(matchOf(words, keyWords(value)) * Number(named.length > 0), matchOf(named, keyWords(value))),
    );
  };

  const whole = find(text);
  const matches = whole.score > 0 ? [whole] : entriesOf(text.replace(/ and /i, ', ')).slice(0, 20).map(find);
  if (matches.length === 0 || matches.some(({ found }) => found.length !== 1)) return undefined;
  return {
    cells: matches.flatMap(({ found }) => found),
    score: Math.min(...matches.map(({ score }) => score)),
  };
}

/** `2024`, `2024-03-09` or `March 2024` as the start of an ISO date. */
function periodOf(text: string): string | undefined {
  const [, month = '', year] = /^(\p{L}+) (\d{4})$/u.exec(text) ?? [];
  if (monthNumber(month)) return `${year}-${String(monthNumber(month)).padStart(2, '0')}`;
  return /^\d{4}(?:-\d\d){0,2}$/.test(text) ? text : undefined;
}

function numberIn(text: string): number | undefined {
  return amountsIn(text).find(({ before, after }) => !before && !after)?.value;
}
