import { numbersOf } from '#shared/chart/chart-data.ts';
import type { Figure } from './scene.ts';

/** Where each value starts: at zero, or in a stack at the end of those before it that have its sign. */
export function basesOf({ series, stacked }: Figure): number[][] {
  const reached = new Map<string, number>();
  return series.map(({ values }) =>
    values.map((value, place) => {
      if (!stacked) return 0;
      const side = `${place} ${Number(value) < 0}`;
      const base = reached.get(side) ?? 0;
      reached.set(side, base + Number(value));
      return base;
    }),
  );
}

/** All that the value axis has to span, in this facet and the others. */
export function endsOf(figure: Figure): number[] {
  return (figure.facets ?? [figure]).flatMap((facet) => {
    const bases = basesOf(facet);
    return facet.series.flatMap(({ values }, order) =>
      values.flatMap((value, place) =>
        typeof value === 'number' ? value + (bases[order]?.[place] ?? 0) : [],
      ),
    );
  });
}

/** The figure whose values are written beside the bars: a stack says its total, unless it points both ways. */
export function labelled(figure: Figure): Figure {
  const { series, labels, stacked } = figure;
  if (!stacked) return figure;

  const values = labels.map((_, place) =>
    series.reduce((total, { values }) => total + Number(values[place]), 0),
  );
  const isOneWay = numbersOf(series).every((value) => value >= 0);
  return { ...figure, stacked: false, series: isOneWay ? [{ name: 'Total', color: '', values }] : [] };
}
