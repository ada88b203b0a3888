import type { Problem } from '#shared/chart/chart-data.ts';
import { LAYOUT_OF } from '#shared/resource/add-ons.ts';
import type { facetScene } from './facet-scene.ts';
import type { Figure, Frame, Layout, Scene } from './scene.ts';

/** Each is an add-on, which a page has only if one of its charts is of that kind. */
export interface Layouts
  extends Partial<Record<(typeof LAYOUT_OF)[Figure['kind']] | 'scatterScene', Layout>> {
  facetScene?: typeof facetScene;
}

/** Lays out a chart of any kind. Drawing, tooltips and export are the same for all. */
export function layOut(figures: Figure[], frame: Frame, layouts: Layouts): Scene | Problem {
  const [first] = figures;
  if (!first) return { problem: 'No values to show.' };
  const layout = layouts[first.series[0]?.xs ? 'scatterScene' : LAYOUT_OF[first.kind]];
  const scene =
    layout && (first.facets ? layouts.facetScene?.(first, figures, layout, frame) : layout(first, frame));
  return scene ?? { problem: 'This kind of chart is not in this page.' };
}
