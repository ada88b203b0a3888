import type { Profile } from '../../dashboard/profile.ts';
import type { Where } from '../../query/where.ts';
import { monthNumber } from '../../table/month-names.ts';
import { claim, type Found, find, type Sentence, wording } from './sentence.ts';

/** A stretch of time, by its first and last year, month or day in ISO form. */
interface Period {
  from: string;
  to: string;
}

const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]*(?:ary|ch|il|ust|ber)|[eyt])?';
const YEAR = '(?:1[5-9]|2[01])\\d\\d';
const PART = `(?:${MONTH}|q[1-4])`;
const DATE = `(?:${YEAR}-\\d\\d(?:-\\d\\d)?|(?:${PART} (?:of |, )?)?${YEAR}(?: q[1-4])?)`;
const THE_YEAR = '(?:(?:the )?years? )?';
const NO_AMOUNT = '(?<!(?:over|above|under|below|than|least|most|top|[<>]=?) )';

const RANGE = wording(
  `between (${DATE}|${PART}) and (${DATE})`,
  `(?:from |in |for )?${THE_YEAR}((?:${DATE}|${PART}) (?:to|through|until) ${DATE})`,
);
const BOUND = wording(
  `(since|from|after|before|until|through|up to) ${THE_YEAR}(${DATE})(?: on(?:wards?)?| to (?:now|today|date|present))?`,
  `(${DATE}) (?:onwards?|to (?:now|today|date|present))`,
);
const SINGLE = wording(
  `${NO_AMOUNT}(?:(?:in|for|during|of|on) ${THE_YEAR})?(${DATE}(?: (?:,|and|or|vs) ${DATE})*)`,
);
const EACH_YEAR = wording(`(?:in|for|during) (${MONTH})`);
const BOUNDS: Record<string, [Where['op'], keyof Period]> = {
  after: ['greaterThan', 'to'],
  before: ['lessThan', 'from'],
  until: ['atMost', 'to'],
  through: ['atMost', 'to'],
  'up to': ['atMost', 'to'],
};

/** Claims "in 2023", "since March 2022" or "from 2019 to 2021", as tests of a column of dates or years. */
export function takePeriods(sentence: Sentence, column: Profile): Where[] {
  const readers: [RegExp, (found: Found) => Omit<Where, 'column'>[]][] = [
    [RANGE, (found) => (isNear(found.text, column) ? range(found) : [])],
    [BOUND, bound],
    [
      SINGLE,
      (found) => (/^(?:in|for|during) /.test(found.text) || isNear(found.text, column) ? single(found) : []),
    ],
    [
      EACH_YEAR,
      ({ parts: [month = ''] }) =>
        monthNumber(month) ? [{ op: 'contains', value: `-${padded(monthNumber(month))}-` }] : [],
    ],
  ];

  return readers.flatMap(([pattern, read]) =>
    find(sentence, pattern).flatMap((found) => {
      const tests = read(found);
      const values = tests.flatMap(({ value }) => value);
      const isYears = column.type === 'number';
      if (tests.length === 0 || (isYears && values.some((value) => Number.isNaN(Number(value))))) return [];
      claim(sentence, found);
      return tests.map(({ op, value }) => ({
        column: column.name,
        op,
        value: isYears ? asNumbers(value) : value,
      }));
    }),
  );
}

function range({ parts: [first, second, both] }: Found): Omit<Where, 'column'>[] {
  const [start = '', end = ''] = both?.split(/ (?:to|through|until) /) ?? [first, second];
  const last = periodOf(end);
  // In "March to June 2024" the year is said once.
  const { from } = periodOf(/\d{4}/.test(start) ? start : `${start} ${last.to.slice(0, 4)}`);
  return within({ from, to: last.to });
}

function bound({ parts: [word = '', date, open] }: Found): Omit<Where, 'column'>[] {
  const [op, end] = BOUNDS[word] ?? ['atLeast', 'from'];
  return [{ op, value: periodOf(date ?? open ?? '')[end] }];
}

function single({ parts: [list = ''] }: Found): Omit<Where, 'column'>[] {
  const periods = list.split(/(?<=\d) (?:,|and|or|vs) /).map(periodOf);
  const [only] = periods;
  if (periods.every(({ from, to }) => from === to))
    return [{ op: 'equals', value: periods.length > 1 ? periods.map(({ from }) => from) : only?.from }];
  return only && periods.length === 1 ? within(only) : [];
}

function within({ from, to }: Period): Omit<Where, 'column'>[] {
  return [
    { op: 'atLeast', value: from },
    { op: 'atMost', value: to },
  ];
}

function periodOf(text: string): Period {
  const year = /\d{4}(?:-\d\d){0,2}/.exec(text)?.[0] ?? '';
  const quarter = Number(/q([1-4])/.exec(text)?.[1]);
  const month = monthNumber(text.split(' ')[0] ?? '');
  const at = (number: number) => (number ? `${year}-${padded(number)}` : year);
  return quarter ? { from: at(quarter * 3 - 2), to: at(quarter * 3) } : { from: at(month), to: at(month) };
}

/** Whether the years in some text are about those of a column. "Between 1500 and 2000" may well be prices. */
function isNear(text: string, { values }: Profile): boolean {
  const years = new Set(values.map((value) => Number(String(value).slice(0, 4))));
  const said = text.match(/\d{4}/g) ?? [];
  return said.every((year) => [...years].some((own) => Math.abs(own - Number(year)) <= 10));
}

function asNumbers(value: Where['value']): Where['value'] {
  return Array.isArray(value) ? value.map(Number) : Number(value);
}

function padded(month: number): string {
  return String(month).padStart(2, '0');
}
