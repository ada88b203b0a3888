import type { PropsOf } from '../project/schema.ts';

/** How finely times are told apart. */
export type Grain = 'second' | NonNullable<PropsOf<'Chart'>['timeUnit']>;

/** The same with the units that only crowded times are grouped by. They are shown as plain times. */
export type Step = Grain | 'minute' | 'hour';

export const DAY = 86_400_000;

/** The months in each grain that is made of whole months. */
export const MONTHS_IN: Partial<Record<Step, number>> = { month: 1, quarter: 3, year: 12 };

const ISO = /^(\d{4}-\d\d)(?:(-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|[-+]\d\d:?\d\d)?)?)?$/;

/** An ISO month, date or time as milliseconds. The clock is read as written, so no zone ever shifts a day. */
export function parseTime(text: string): number | undefined {
  const [, month, day = '-01', clock = '00:00'] = ISO.exec(text) ?? [];
  const time = month ? Date.parse(`${month}${day}T${clock}Z`) : Number.NaN;

  // The parser would turn 30 February into a day in March.
  return new Date(time).getUTCDate() === -day ? time : undefined;
}

/** Months since January 1970. */
export function monthIndex(time: number): number {
  const date = new Date(time);
  return (date.getUTCFullYear() - 1970) * 12 + date.getUTCMonth();
}

/** The start of the period that holds a time. Weeks start on Monday. */
export function startOf(time: number, grain: Step): number {
  const months = MONTHS_IN[grain];
  if (months) return Date.UTC(1970, Math.floor(monthIndex(time) / months) * months);
  if (grain === 'second') return time;
  if (grain === 'minute' || grain === 'hour') {
    const length = grain === 'hour' ? 3_600_000 : 60_000;
    return Math.floor(time / length) * length;
  }

  const daysBack = grain === 'week' ? (new Date(time).getUTCDay() + 6) % 7 : 0;
  return (Math.floor(time / DAY) - daysBack) * DAY;
}

/** The coarsest grain that loses nothing. A lone 1 January is a day, not a year. */
export function grainOf(times: number[]): Grain {
  const grains: Grain[] = new Set(times).size > 1 ? ['year', 'month', 'day'] : ['day'];
  return grains.find((grain) => times.every((time) => startOf(time, grain) === time)) ?? 'second';
}

/** A period as a spreadsheet can sort it: `2024`, `2024-Q1`, `2024-03`, or its first day. */
export function periodName(time: number, grain: Step): string {
  const iso = new Date(time).toISOString();
  if (grain === 'quarter') return `${iso.slice(0, 4)}-${quarterName(time)}`;
  return iso.slice(0, { year: 4, month: 7, week: 10, day: 10, hour: 16, minute: 16, second: 19 }[grain]);
}

/** `Q1` to `Q4`. */
export function quarterName(time: number): string {
  return `Q${Math.floor(new Date(time).getUTCMonth() / 3) + 1}`;
}
