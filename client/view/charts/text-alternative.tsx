import '../parts/hidden.css';
import type { ReactNode } from 'react';
import { numbersOf } from '#shared/chart/chart-data.ts';
import { type ColumnNames, chartTable } from '#shared/chart/chart-table.ts';
import { type Figure, greatest, least } from './scene.ts';
import { written } from './series-detail.ts';

const MOST_ROWS = 60;

/** A sentence or two for those who cannot see the chart: its span, and each series' extremes. */
export function describe(title: string, figures: Figure[]): string {
  const { kind, labels = [], xTitle, yTitle } = figures[0] ?? {};
  const extremes = figures.flatMap(({ name: facet, series, numbers, xNumbers }) =>
    series.flatMap(({ name, values, xs }) => {
      const given = numbersOf([{ values }]);
      const where = (place: number) => labels[place] ?? `at ${xNumbers.exact(xs?.[place] ?? 0)}`;
      const at = (value: number) => `${numbers.exact(value)} (${where(values.indexOf(value))})`;
      if (given.length === 0) return [];
      return `${facet ? `${facet}, ` : ''}${name}: lowest ${at(least(given))}, highest ${at(greatest(given))}.`;
    }),
  );
  const span =
    labels.length > 1
      ? `${labels[0]} to ${labels.at(-1)}`
      : (labels[0] ?? `${yTitle || 'values'} against ${xTitle}`);
  return [`${title ? `${title}: ` : ''}${kind} chart, ${span}.`, ...extremes].join(' ');
}

/** The values as a table that only screen readers meet. */
export function ValueTable({ figures, names }: { figures: Figure[]; names: ColumnNames }): ReactNode {
  const [first] = figures;
  const [header = [], ...rows] = chartTable(figures, names, (value) => first && written(value, first));
  const cells = (row: unknown[], isHeader: boolean) =>
    [...row.keys()].map((at) =>
      isHeader || at === 0 ? (
        <th key={at} scope={isHeader ? 'col' : 'row'}>
          {String(row[at])}
        </th>
      ) : (
        <td key={at}>{String(row[at])}</td>
      ),
    );

  return (
    <div className="mv-hidden">
      <table>
        {rows.length > MOST_ROWS && <caption>{`The first ${MOST_ROWS} of ${rows.length} rows`}</caption>}
        <tbody>
          <tr>{cells(header, true)}</tr>
          {[...rows.slice(0, MOST_ROWS).entries()].map(([place, row]) => (
            <tr key={place}>{cells(row, false)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
