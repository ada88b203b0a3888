import { type Chart, FEW_ROWS } from './chart-values.ts';
import { correlation } from './correlation.ts';
import { formatOf, phraseOf, titleOf } from './measuring.ts';
import type { Profile } from './profile.ts';
import type { Shape } from './shape.ts';

/** The main measure against another. */
export function scatter({ measures, categories, rows, parts, periods }: Shape): Chart[] {
  const [x, ...others] = measures.filter(({ values }) => values.length >= Math.min(20, rows / 2));
  // Two columns that are nearly one number in two units make a scatter that says nothing.
  const y = x && (others.find((other) => Math.abs(correlation(x, other)) < 0.97) ?? others[0]);
  if (!x || !y || rows <= FEW_ROWS || parts.length > 0 || (periods[0]?.length ?? 0) > 12) return [];

  const series = categories.find(({ values }) => values.length <= 5)?.name;
  return [
    {
      title: `${titleOf(y)} against ${phraseOf(x)}`,
      chart: 'scatter',
      x: x.name,
      y: y.name,
      ...formatOf(y),
      ...(series && { series }),
    },
  ];
}

/** How the values of one measure are spread. */
export function histogram({ measures, rows }: Shape): Chart[] {
  // Where a few rows dwarf the rest, all the others would fall into one bar.
  const isSpread = ({ numbers, values }: Profile) => {
    const at = (share: number) => numbers[Math.floor((numbers.length - 1) * share)] ?? 0;
    return values.length > 10 && at(0.85) - at(0.15) > (at(1) - at(0)) / 10;
  };
  const measure = rows > 2 * FEW_ROWS ? measures.find(isSpread) : undefined;
  return measure
    ? [{ title: `Spread of ${phraseOf(measure)}`, chart: 'histogram', x: measure.name, ...formatOf(measure) }]
    : [];
}
