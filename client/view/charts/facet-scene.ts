import { isRound } from '#shared/chart/chart-query.ts';
import { heading } from './legend.ts';
import { type Figure, type Frame, greatest, type Layout, type Scene, type Shape } from './scene.ts';
import { LINE, label, shorten } from './text.ts';

const NARROWEST = 220;
const GAP = 20;
const TITLE = LINE + 4;

interface Tile {
  name: string;
  scene: Scene;
  x: number;
  y: number;
  /** How many places to point at there are in the tiles before it. */
  before: number;
}

/** A small chart for each facet, in as many columns as fit, under one legend. */
export function facetScene(first: Figure, figures: Figure[], layout: Layout, frame: Frame): Scene {
  const most = Math.max(1, Math.min(Math.floor((frame.width + GAP) / (NARROWEST + GAP)), figures.length));
  // Four facets go two by two, never three and one.
  const columns = Math.ceil(figures.length / Math.ceil(figures.length / most));
  const width = (frame.width + GAP) / columns - GAP;
  const small = { ...frame, width, plotHeight: Math.max(110, frame.plotHeight * 0.6) };
  // A pie's colours stand for its slices, which its own key names.
  const head = heading(
    { ...first, facets: undefined, ...(isRound(first.kind) && { series: [] }) },
    '',
    frame,
  );

  const tiles: Tile[] = [];
  const notes: string[] = [];
  const bottom = () => greatest([head.bottom - GAP, ...tiles.map(({ y, scene }) => y + scene.height)]);
  let [y, count] = [0, 0];
  for (const figure of figures) {
    const { name = '' } = figure;
    const scene = layout(figure, small);
    notes.push(
      ...('problem' in scene ? [scene.problem] : (scene.notes ?? [])).map((note) => `${name}: ${note}`),
    );
    if ('problem' in scene) continue;

    const column = tiles.length % columns;
    if (column === 0) y = bottom() + GAP + TITLE;
    tiles.push({ name, scene, x: column * (width + GAP), y, before: count });
    count += scene.count;
  }

  const shapes = tiles.flatMap((tile) => {
    // Bold letters are wider than those that are measured.
    const title = label(
      shorten(tile.name, width * 0.88, frame.measure),
      0,
      LINE / 2 - TITLE,
      'start',
      'text',
      { fontWeight: 600 },
    );
    return moved([title, ...tile.scene.shapes], tile);
  });

  return {
    height: Math.max(0, bottom()),
    shapes: [...head.shapes, ...shapes],
    notes,
    count,
    placeAt(x, y) {
      const tile = tiles.findLast((each) => each.x <= x && each.y - TITLE <= y);
      const place = tile?.scene.placeAt(x - tile.x, y - tile.y);
      return tile && place !== undefined ? tile.before + place : undefined;
    },
    detail(place) {
      const tile = tiles.findLast(({ before }) => before <= place);
      if (!tile) throw new RangeError(`The chart has no place ${place}.`);
      const { x, y, title, highlight, ...detail } = tile.scene.detail(place - tile.before);
      const named = [tile.name, title].filter(Boolean).join(', ');
      return { ...detail, x: x + tile.x, y: y + tile.y, title: named, highlight: moved(highlight, tile) };
    },
  };
}

function moved(shapes: Shape[], { x, y }: Tile): Shape[] {
  return shapes.map(({ attributes, ...shape }) => ({
    ...shape,
    attributes: { ...attributes, transform: `translate(${x} ${y})${attributes.transform ?? ''}` },
  }));
}
