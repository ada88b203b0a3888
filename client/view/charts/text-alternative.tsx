import type { ReactNode } from 'react';
import { numbersOf } from '#shared/chart/chart-data.ts';
import { type Figure, greatest, least } from './scene.ts';
import { seriesDetail } from './series-detail.ts';

const MOST_ROWS = 60;

/** A sentence or two for those who cannot see the chart: its span, and each series' extremes. */
export function describe(kind: string, title: string, { labels, series, numbers }: Figure): string {
  const extremes = series.flatMap((one) => {
    const values = numbersOf([one]);
    const at = (value: number) => `${numbers.exact(value)} (${labels[one.values.indexOf(value)]})`;
    if (values.length === 0) return [];
    return `${one.name}: lowest ${at(least(values))}, highest ${at(greatest(values))}.`;
  });
  const span = labels.length > 1 ? `${labels[0]} to ${labels.at(-1)}` : labels[0];
  return [`${title ? `${title}: ` : ''}${kind} chart, ${span}.`, ...extremes].join(' ');
}

/** The values as a table that only screen readers meet. */
export function ValueTable({ figure, xName }: { figure: Figure; xName: string }): ReactNode {
  const { labels, series } = figure;
  const places = [...labels.slice(0, MOST_ROWS).keys()];

  return (
    <div className="mv-hidden">
      <table>
        {labels.length > MOST_ROWS && <caption>{`The first ${MOST_ROWS} of ${labels.length} rows`}</caption>}
        <tbody>
          <tr>
            <th scope="col">{xName}</th>
            {series.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
          {places.map((place) => (
            <tr key={place}>
              <th scope="row">{labels[place]}</th>
              {seriesDetail(figure, place).entries.map(({ color, value }) => (
                <td key={color}>{value}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
