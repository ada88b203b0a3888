import type { Panel, Value } from './chart-data.ts';

/** What a chart's columns are called. */
export interface ColumnNames {
  x: string;
  y: string;
  series: string;
  facet: string;
}

/** A chart's values as rows under a header, for its CSV file and for screen readers. */
export function chartTable(
  panels: Panel[],
  names: ColumnNames,
  write: (value: Value) => unknown,
): unknown[][] {
  const { name: facet, series = [] } = panels[0] ?? {};
  const isScatter = series.some(({ xs }) => xs);
  const isSplit = series.length > 1;
  const header = isScatter
    ? [names.x, names.y, ...(isSplit ? [names.series] : [])]
    : [names.x, ...series.map(({ name }) => name)];

  const rows = panels.flatMap((panel) => {
    const own = isScatter
      ? panel.series.flatMap(({ name, xs = [], values }) =>
          values.map((value, at) => [xs[at], write(value), ...(isSplit ? [name] : [])]),
        )
      : panel.labels.map((label, place) => [
          label,
          ...panel.series.map(({ values }) => write(values[place] ?? null)),
        ]);
    return facet ? own.map((row) => [panel.name, ...row]) : own;
  });
  return [facet ? [names.facet, ...header] : header, ...rows];
}
