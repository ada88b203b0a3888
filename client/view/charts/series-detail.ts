import type { Value } from '#shared/chart/chart-data.ts';
import type { Detail, Figure } from './scene.ts';

/** The words of a tooltip: one label, each series' value there, and the total of a stack. */
export function seriesDetail(figure: Figure, place: number): Pick<Detail, 'title' | 'entries'> {
  const { labels, series, stacked } = figure;
  const entries = series.map(({ name, color, values }) => ({ color, name, value: values[place] }));
  const total = {
    color: '',
    name: 'Total',
    value: entries.reduce((sum, { value }) => sum + Number(value), 0),
  };
  return {
    title: labels[place] ?? '',
    entries: [...entries, ...(stacked ? [total] : [])].map((entry) => ({
      ...entry,
      value: written(entry.value, figure),
    })),
  };
}

/** A value in full. */
export function written(value: Value | undefined, { numbers }: Figure): string {
  return typeof value === 'number' ? numbers.exact(value) : 'No value';
}
