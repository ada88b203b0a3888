import type { Problem } from '#shared/chart/chart-data.ts';
import { barScene } from './bar-scene.ts';
import { facetScene } from './facet-scene.ts';
import { lineScene } from './line-scene.ts';
import { pieScene } from './pie-scene.ts';
import { scatterScene } from './scatter-scene.ts';
import type { Figure, Frame, Layout, Scene } from './scene.ts';

const LAYOUTS: Record<Figure['kind'], Layout> = {
  bar: barScene,
  histogram: barScene,
  line: lineScene,
  area: lineScene,
  pie: pieScene,
  donut: pieScene,
  // Over dates or categories, a scatter is a line chart without its lines.
  scatter: (figure, frame) => (figure.series[0]?.xs ? scatterScene : lineScene)(figure, frame),
};

/** Lays out a chart of any kind. Drawing, tooltips and export are the same for all. */
export function layOut(figures: Figure[], frame: Frame): Scene | Problem {
  const [first] = figures;
  if (!first) return { problem: 'No values to show.' };
  const layout = LAYOUTS[first.kind];
  return first.facets ? facetScene(first, figures, layout, frame) : layout(first, frame);
}
