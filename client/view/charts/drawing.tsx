import {
  createElement,
  type KeyboardEvent,
  memo,
  type PointerEvent,
  type ReactNode,
  useMemo,
  useState,
} from 'react';
import type { Detail, Scene, Shape } from './scene.ts';
import { useHeight } from './use-height.ts';

interface Props {
  /** As it is laid out by itself. */
  natural: Scene;
  /** The same with a taller plot. */
  stretch(extra: number): Scene | undefined;
  width: number;
  description: string;
}

const TOOLTIP_ROOM = 150;

const paint = (token?: string) => (token ? `var(--mv-${token})` : 'none');

const Shapes = memo(
  ({ shapes }: { shapes: Shape[] }): ReactNode =>
    shapes.map(({ tag, attributes, fill, stroke, text }, key) =>
      createElement(tag, { ...attributes, key, style: { fill: paint(fill), stroke: paint(stroke) } }, text),
    ),
);

/** A scene on the page, with a tooltip that follows the pointer, a finger or the arrow keys. */
export function Drawing({ natural, stretch, width, description }: Props): ReactNode {
  // Beside a taller neighbour it fills the room, but never asks for more, so the two cannot push each other.
  const [box, room] = useHeight();
  const spare = room - natural.height;
  const scene = useMemo(() => {
    const taller = spare > 12 ? stretch(spare) : natural;
    return taller && taller.height <= room + 1 ? taller : natural;
  }, [natural, stretch, room, spare]);
  const [place, setPlace] = useState<number>();
  const { height, count } = scene;
  const detail = place !== undefined && place < count ? scene.detail(place) : undefined;

  function point({ currentTarget, clientX, clientY }: PointerEvent) {
    const box = currentTarget.getBoundingClientRect();
    const zoom = width / box.width;
    setPlace(scene.placeAt((clientX - box.left) * zoom, (clientY - box.top) * zoom));
  }

  function press(event: KeyboardEvent) {
    const [back, on] = [(place ?? count) - 1, (place ?? -1) + 1];
    const moves: Record<string, number> = {
      ArrowLeft: back,
      ArrowUp: back,
      ArrowRight: on,
      ArrowDown: on,
      Home: 0,
      End: count,
    };
    const next = moves[event.key];
    if (event.key === 'Escape') setPlace(undefined);
    if (next === undefined) return;

    event.preventDefault();
    setPlace(Math.max(0, Math.min(next, count - 1)));
  }

  return (
    <div ref={box} className="mv-room" style={{ minHeight: `${natural.height}px` }}>
      <div
        className="mv-drawing"
        style={{ height: `${height}px` }}
        role="application"
        aria-label="Chart. Read it with the arrow keys."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onPointerDown={point}
        onPointerMove={point}
        // A finger leaves as it lifts, and would take the tooltip with it.
        onPointerLeave={({ pointerType }) => pointerType === 'touch' || setPlace(undefined)}
        onPointerCancel={() => setPlace(undefined)}
        onFocus={({ currentTarget }) => currentTarget.matches(':focus-visible') && setPlace(place ?? 0)}
        onBlur={() => setPlace(undefined)}
        onKeyDown={press}
      >
        <svg role="img" aria-label={description} viewBox={`0 0 ${width} ${height}`} height={height}>
          <Shapes shapes={scene.shapes} />
          {detail && <Shapes shapes={detail.highlight} />}
        </svg>
        <div aria-live="polite" aria-atomic="true">
          {detail && <Tooltip detail={detail} width={width} height={height} />}
        </div>
      </div>
    </div>
  );
}

/** It opens towards the middle, and slides so that it stays within the chart. */
function Tooltip({ detail, width, height }: { detail: Detail; width: number; height: number }): ReactNode {
  const { x, y, clearance, title, entries } = detail;
  const clear = y < height / 2 ? `${clearance}px` : `calc(-100% - ${clearance}px)`;
  const offset = Math.min(Math.min(x, width - x) + 12, width - TOOLTIP_ROOM);
  const style = {
    [x < width / 2 ? 'left' : 'right']: `${offset}px`,
    top: `${y}px`,
    maxWidth: `${Math.min(width - offset, 280)}px`,
    translate: `0 ${clearance ? clear : `${(-100 * y) / height}%`}`,
  };

  return (
    <div className="mv-tooltip" role="tooltip" style={style}>
      <b>{title}</b>
      {entries.map(({ color, name, value }) => (
        <p key={`${color} ${name}`}>
          <i style={{ background: paint(color) }} />
          <span>{name}</span> <b>{value}</b>
        </p>
      ))}
    </div>
  );
}
