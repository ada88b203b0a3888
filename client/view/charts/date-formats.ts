import { type Grain, quarterName } from '#shared/chart/time.ts';

export type DateFormat = (time: number) => string;

/** Times hold the clock as it was written, so they are always formatted as UTC. */
export function dateFormat(options: Intl.DateTimeFormatOptions, locale?: string): DateFormat {
  // Making one is slow, and most are never used.
  let format: Intl.DateTimeFormat | undefined;
  return (time) => {
    format ??= new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' });
    return format.format(time);
  };
}

/** Names each period in full, such as `Mar 2024`. */
export function periodLabels(times: number[], grain: Grain, locale?: string): string[] {
  const year = dateFormat({ year: 'numeric' }, locale);
  const day = dateFormat({ dateStyle: 'medium' }, locale);
  const timeStyle = times.some((time) => time % 60_000) ? 'medium' : 'short';

  const formats: Record<Grain, DateFormat> = {
    second: dateFormat({ dateStyle: 'medium', timeStyle }, locale),
    day,
    week: (time) => `Week of ${day(time)}`,
    month: dateFormat({ month: 'short', year: 'numeric' }, locale),
    quarter: (time) => `${quarterName(time)} ${year(time)}`,
    year,
  };
  return times.map(formats[grain]);
}

/** The labels in short form, if all of them name months, or all weekdays, in English or the host's language. */
export function shortCalendarNames(labels: string[], locale?: string): string[] | undefined {
  const short = new Map<string, string>();

  for (const language of [locale, 'en']) {
    for (const field of ['month', 'weekday']) {
      const long = dateFormat({ [field]: 'long' }, language);
      const brief = dateFormat({ [field]: 'short' }, language);
      // Steps of 31 days pass through every month and every weekday.
      for (let step = 0; step < 12; step++) {
        const time = Date.UTC(2001, 0, 1 + step * 31);
        short.set(long(time).toLowerCase(), brief(time)).set(brief(time).toLowerCase(), brief(time));
      }
    }
  }

  const names = labels.flatMap((label) => short.get(label.toLowerCase()) ?? []);
  return names.length === labels.length ? names : undefined;
}
