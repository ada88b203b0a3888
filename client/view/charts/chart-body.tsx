import { type ReactNode, useCallback, useContext, useMemo } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import type { ChartData } from '#shared/chart/chart-data.ts';
import { chartTable } from '#shared/chart/chart-table.ts';
import { toText } from '#shared/json.ts';
import { toCsv } from '#shared/text/csv.ts';
import { slug } from '#shared/text/names.ts';
import { TitleContext, useRuntime } from '../runtime/context.ts';
import { Drawing } from './drawing.tsx';
import { toFigures } from './figure.ts';
import { layOut } from './kinds.ts';
import { standaloneSvg } from './standalone-svg.ts';
import { describe, ValueTable } from './text-alternative.tsx';
import { useFrame } from './use-frame.ts';

const MOST_STRETCH = 220;

/** A chart at the width of its container, with its notes and its Export control. */
export function ChartBody({ data, props }: { data: ChartData; props: Resolved<'Chart'> }): ReactNode {
  const runtime = useRuntime();
  const viewTitle = useContext(TitleContext);
  const [box, frame] = useFrame();
  const figures = useMemo(() => toFigures(data, props, runtime.locale), [data, props, runtime.locale]);
  const scene = useMemo(() => layOut(figures, frame), [figures, frame]);
  const stretch = useCallback(
    (extra: number) => {
      const taller = layOut(figures, {
        ...frame,
        plotHeight: frame.plotHeight + Math.min(extra, MOST_STRETCH),
      });
      return 'problem' in taller ? undefined : taller;
    },
    [figures, frame],
  );

  const title = toText(props.title) || toText(resolve(viewTitle, runtime.scope));
  const description = describe(title, figures);
  const names = {
    x: toText(props.x) || 'column',
    y: typeof props.y === 'string' ? props.y : 'value',
    series: toText(props.series) || 'series',
    facet: toText(props.facet),
  };

  function save(format: string, element: Element) {
    const name = `${slug(title, 'chart')}.${format.toLowerCase()}`;
    runtime.download(
      format === 'CSV'
        ? {
            name,
            mimeType: 'text/csv',
            text: toCsv(chartTable(data.panels, names, (value) => (value === false ? null : value))),
          }
        : {
            name,
            mimeType: 'image/svg+xml',
            text: standaloneSvg({ figures, notes: data.notes, title, description, element }),
          },
    );
  }

  return (
    <div ref={box} className="mv-chart-body">
      <span className="mv-font-sample" />
      {'problem' in scene ? (
        <p className="mv-no-chart">{scene.problem}</p>
      ) : (
        <>
          <Drawing natural={scene} stretch={stretch} width={frame.width} description={description} />
          <ValueTable figures={figures} names={names} />
          {[...data.notes, ...(scene.notes ?? [])].map((note) => (
            <p key={note} className="mv-muted">
              {note}
            </p>
          ))}
          {props.downloads && (
            <div className="mv-row mv-muted">
              Export
              {['CSV', 'SVG'].map((format) => (
                <button
                  key={format}
                  type="button"
                  className="mv-button mv-small"
                  aria-label={`Export ${format}`}
                  onClick={({ currentTarget }) => save(format, currentTarget)}
                >
                  {format}
                </button>
              ))}
            </div>
          )}
        </>
      )}
    </div>
  );
}
