import type { Problem } from '#shared/chart/read-rows.ts';
import type { PropsOf } from '#shared/project/schema.ts';
import { barScene } from './bar-scene.ts';
import { lineScene } from './line-scene.ts';
import { pieScene } from './pie-scene.ts';
import type { Figure, Frame, Scene } from './scene.ts';

export type Layout = (figure: Figure, frame: Frame) => Scene | Problem;

/** How each kind of chart is laid out. Drawing, tooltips and export are the same for all. */
export const LAYOUTS: Record<PropsOf<'Chart'>['chart'], Layout> = {
  bar: barScene,
  line: lineScene,
  pie: pieScene,
};
