import type { Panel, Problem, Series } from '#shared/chart/chart-data.ts';
import type { PropsOf } from '#shared/project/schema.ts';
import type { NumberFormats } from './number-formats.ts';
import type { Measure } from './text.ts';

/** One SVG element. The page and the exported file are both drawn from these. */
export interface Shape {
  tag: 'rect' | 'circle' | 'path' | 'text';
  attributes: Record<string, string | number>;
  /** Colours are names of tokens: `muted` stands for `--mv-muted`. */
  fill?: string;
  stroke?: string;
  text?: string;
}

/** What is shown for the place that the reader points at. */
export interface Detail {
  x: number;
  y: number;
  /** How far above or below `y` the tooltip stands, so as not to cover a row. */
  clearance?: number;
  title: string;
  entries: { color: string; name: string; value: string }[];
  highlight: Shape[];
}

/** A chart, laid out for one width. */
export interface Scene {
  height: number;
  shapes: Shape[];
  notes?: string[];
  /** How many places there are to point at. */
  count: number;
  placeAt(x: number, y: number): number | undefined;
  detail(place: number): Detail;
}

/** The room that a chart is laid out in. */
export interface Frame {
  width: number;
  /** The height between the axes. Legends and labels add to it, so that they never squeeze the marks. */
  plotHeight: number;
  measure: Measure;
}

/** What a chart, or one of its facets, shows, with all its text ready to read. */
export interface Figure extends Panel {
  kind: PropsOf<'Chart'>['chart'];
  series: (Series & { color: string })[];
  numbers: NumberFormats;
  /** For the numbers along the foot of a scatter or histogram. */
  xNumbers: NumberFormats;
  locale?: string;
  horizontal?: boolean;
  stacked?: boolean;
  xTitle: string;
  yTitle: string;
  /** All the facets that it is one of. They share their scales and their legend. */
  facets?: Figure[];
}

export type Layout = (figure: Figure, frame: Frame) => Scene | Problem;

/** The colour token of a series or slice. What stands for several others is grey. */
export function colorOf(index?: number): string {
  return `series-${index === undefined ? 'other' : index + 1}`;
}

/** A filled circle, set off from what is behind it. */
export function dot(cx: number, cy: number, r: number, fill: string): Shape {
  return { tag: 'circle', attributes: { cx, cy, r }, fill, stroke: 'surface' };
}

/** A filled rectangle. */
export function rect(x: number, y: number, width: number, height: number, fill: string, rx = 0): Shape {
  return { tag: 'rect', attributes: { x, y, width, height, rx }, fill };
}

/** A hairline along whole pixels. */
export function rule(x: number, y: number, direction: 'h' | 'v', length: number, stroke: string): Shape {
  const d = `M${x} ${y}${direction}${length}`;
  return { tag: 'path', attributes: { d, shapeRendering: 'crispEdges' }, stroke };
}

/** The index of the position nearest to a point. */
export function nearest(positions: number[], point: number): number {
  const distances = positions.map((position) => Math.abs(position - point));
  return distances.indexOf(least(distances));
}

/** `Math.min` for a list of any length. */
export function least(values: number[]): number {
  return values.reduce((a, b) => Math.min(a, b), Infinity);
}

/** `Math.max` for a list of any length. */
export function greatest(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b), -Infinity);
}
