import type { Resolved } from '#shared/bindings/node-props.ts';
import type { ChartData, Panel } from '#shared/chart/chart-data.ts';
import { chartQuery } from '#shared/chart/chart-query.ts';
import { columnTitle, distinctTitles } from '#shared/chart/column-title.ts';
import { toText } from '#shared/json.ts';
import { periodLabels } from './date-formats.ts';
import { numberFormats } from './number-formats.ts';
import { colorOf, type Figure } from './scene.ts';

/** A figure for each of a chart's facets, with its dates, names and numbers written for the reader. */
export function toFigures({ panels }: ChartData, props: Resolved<'Chart'>, locale?: string): Figure[] {
  const { chart: kind, horizontal } = props;
  const { x, ys, series: split, aggregate } = chartQuery(props);
  const isHistogram = kind === 'histogram';
  const isScatter = panels[0]?.series[0]?.xs !== undefined;

  // A histogram's format is that of the values that it counts, which run along its foot.
  const numbers = numberFormats(isHistogram || aggregate === 'count' ? {} : props, locale);
  const xNumbers = numberFormats(isHistogram ? props : {}, locale);
  const mayStack = isHistogram || (props.stacked && (kind === 'bar' || kind === 'area'));

  function labelsOf({ labels, time, edges }: Panel): string[] {
    if (time) return periodLabels(time.values, time.grain, locale);
    if (edges)
      return labels.map((_, at) =>
        edges
          .slice(at, at + 2)
          .map(xNumbers.exact)
          .join(' to under '),
      );
    return x ? labels.map((label) => label || '(blank)') : distinctTitles(labels);
  }

  const facets = panels.map(
    (panel): Figure => ({
      ...panel,
      ...{ kind, numbers, xNumbers, locale, horizontal },
      labels: labelsOf(panel),
      series: panel.series.map((one) => ({
        ...one,
        name: split ? one.name : columnTitle(one.name),
        color: colorOf(one.tone),
      })),
      stacked: mayStack && panel.series.length > 1,
      // Two axes of bare numbers cannot be read without their names.
      xTitle: toText(props.xTitle) || (isScatter ? columnTitle(x) : ''),
      yTitle:
        toText(props.yTitle) ||
        (isHistogram ? 'Count' : isScatter && ys.length === 1 ? columnTitle(toText(ys[0])) : ''),
    }),
  );
  return facets.map((figure) => (figure.name ? { ...figure, facets } : figure));
}
