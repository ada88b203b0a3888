import { wordsOf } from '../../dashboard/column-words.ts';
import type { Profile } from '../../dashboard/profile.ts';
import type { PropsOf } from '../../project/schema.ts';
import type { Mention } from './mentions.ts';
import { claim, find, type Sentence, take, wording } from './sentence.ts';
import type { Source } from './source.ts';

export type TimeUnit = NonNullable<PropsOf<'Chart'>['timeUnit']>;

const UNITS: TimeUnit[] = ['day', 'week', 'month', 'quarter', 'year'];
const UNIT = wording(
  'daily|annual(?:ly)?|(?:week|month|quarter|year)ly',
  // "The last 3 months" and "this year" are spans, and "days" alone is as often a measure.
  '(?<!(?:\\d|last|past|this|next|previous|day of|day of the) )(?:week|month|quarter|year)',
  '(?<=(?:by|per|each|every|over|across|through|vs|and)(?: the| all)? )(?:day|week|month|quarter|year)s?(?! of (?:the )?(?:week|month|year))',
);
const OVER_TIME = wording(
  '(?:over|through|across|by|vs|versus|against|with) time|over the (?:whole )?period',
  'trend(?:s|ed|ing)?|time ?line|history|historical|evolution|evolved?|progress(?:ed|ion)|changed|changes?(?= over)|(?:growth|grown?)(?= of| in|$)',
);

/** Claims "monthly" and "over time", as mentions of the column that they are about. */
export function takeTime(
  sentence: Sentence,
  source: Source,
  named: Mention[],
): { mentions: Mention[]; timeUnit?: TimeUnit; isOverPeriods: boolean } {
  const { columns, time, periods } = source.shape;
  const dates = [...named.map(({ column }) => column), ...(time ? [time] : [])].find(
    ({ type }) => type === 'date',
  );
  const calledAfter = (unit?: string) => columns.find(({ name }) => wordsOf(name).at(-1) === unit);

  const units = find(sentence, UNIT).map((found) => {
    const unit = UNITS.find((each) =>
      found.text.replace('dai', 'day').replace('annual', 'year').startsWith(each),
    );
    const isNamed = named.some(({ column }) => column === dates);
    const own = unit === 'year' && !isNamed ? columns.find(({ role }) => role === 'year') : undefined;
    return { ...found, unit, column: own ?? dates ?? calledAfter(unit) };
  });
  const usual = [...units, ...named].find(
    ({ column }) => column?.type === 'date' || column?.role === 'year',
  )?.column;
  const anyTime: Profile | undefined = usual ?? time ?? UNITS.map(calledAfter).find(Boolean);
  const spans = find(sentence, OVER_TIME).map((found) => ({ ...found, column: anyTime }));

  const mentions = [...units, ...spans].flatMap(({ start, end, column }) =>
    column ? { start, end, column, choices: [column], isExact: true, isVague: false } : [],
  );
  for (const mention of mentions) claim(sentence, mention);
  const isOverPeriods =
    periods.length > 0 && [...take(sentence, UNIT), ...take(sentence, OVER_TIME)].length > 0;
  return { mentions, isOverPeriods, timeUnit: units.find(({ column }) => column?.type === 'date')?.unit };
}
