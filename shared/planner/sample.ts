import { anyOf, cut, has, toLabel } from './phrase.ts';

const PERIODS: [words: string, labels: string][] = [
  ['hour(?:ly|s)?', '09:00 10:00 11:00 12:00 13:00 14:00'],
  ['days?|daily|weekdays?|(?:this|last) week', 'Mon Tue Wed Thu Fri Sat Sun'],
  ['quarter(?:ly|s)?', 'Q1 Q2 Q3 Q4'],
  ['month(?:ly|s)?|over time|trend|growth', 'Jan Feb Mar Apr May Jun'],
  ['week(?:ly|s)?', 'W1 W2 W3 W4 W5 W6'],
  ['year(?:ly|s)?|annual', 'Y1 Y2 Y3 Y4 Y5'],
];
const MONEY = anyOf(
  'revenue|sales|profit|costs?|spend(?:ing)?|budget|income|expenses|mrr|arr|price|value|balance',
);
const SHARE = anyOf('rate|churn|conversion|uptime|margin|retention|percent(?:age)?|usage|ctr|progress');

/** Placeholder labels for a chart of a subject such as `sales by region`. */
export function sampleLabels(subject: string, isLine: boolean): string[] {
  const period = PERIODS.find(([words]) => has(subject, anyOf(words)))?.[1];
  const category = cut(subject, anyOf('by|per'))?.after.slice(0, 40);
  if (period) return period.split(' ');
  if (isLine && !category) return sampleLabels('month', true);
  return [...'ABCD'].map((letter) => `${toLabel(category || 'group')} ${letter}`);
}

/** A plausible value for a subject. The same words give the same value, so the preview holds still. */
export function sampleValue(subject: string, index = 0): { value: number; unit?: string } {
  const step = 12 + index * 3 + ((index * 7 + subject.length) % 5) * 2;
  if (has(subject, SHARE))
    return { value: (/uptime|retention/i.test(subject) ? 999 - (step % 50) : step * 2) / 1000, unit: '%' };
  return has(subject, MONEY) ? { value: step * 500, unit: 'USD' } : { value: step * 10 };
}
