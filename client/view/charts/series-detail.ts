import { colorOf, type Detail, type Figure } from './scene.ts';

/** The words of a tooltip: one label, and each series' value there. */
export function seriesDetail(
  { labels, series, numbers }: Figure,
  place: number,
): Pick<Detail, 'title' | 'entries'> {
  return {
    title: labels[place] ?? '',
    entries: series.map(({ name, values }, index) => {
      const value = values[place];
      return {
        color: colorOf(index),
        name,
        value: typeof value === 'number' ? numbers.exact(value) : 'No value',
      };
    }),
  };
}
