import type { Resolved } from '#shared/bindings/node-props.ts';
import type { ChartData } from '#shared/chart/chart-data.ts';
import { columnTitle } from '#shared/chart/column-title.ts';
import { toText } from '#shared/json.ts';
import { periodLabels } from './date-formats.ts';
import { numberFormats } from './number-formats.ts';
import type { Figure } from './scene.ts';

/** A chart's data with its dates, names and numbers written for the reader. */
export function toFigure(data: ChartData, props: Resolved<'Chart'>, locale?: string): Figure {
  const { time, labels, series } = data;
  return {
    ...data,
    labels: time ? periodLabels(time.values, time.grain, locale) : labels,
    series: props.series ? series : series.map(({ name, values }) => ({ name: columnTitle(name), values })),
    numbers: numberFormats(props, locale),
    locale,
    horizontal: props.horizontal,
    xTitle: toText(props.xTitle),
    yTitle: toText(props.yTitle),
  };
}
