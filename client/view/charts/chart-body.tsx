import { type ReactNode, useCallback, useContext, useMemo } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import type { ChartData } from '#shared/chart/chart-data.ts';
import { toText } from '#shared/json.ts';
import { TitleContext, useRuntime } from '../runtime/context.ts';
import { Drawing } from './drawing.tsx';
import { toFigures } from './figure.ts';
import { layOut } from './kinds.ts';
import { describe, ValueTable } from './text-alternative.tsx';
import { useFrame } from './use-frame.ts';

const MOST_STRETCH = 220;

/** A chart at the width of its container, with its notes and its Export control. */
export function ChartBody({ data, props }: { data: ChartData; props: Resolved<'Chart'> }): ReactNode {
  const runtime = useRuntime();
  const { components } = runtime;
  const { ChartExport } = components;
  const viewTitle = useContext(TitleContext);
  const [box, frame] = useFrame();
  const figures = useMemo(() => toFigures(data, props, runtime.locale), [data, props, runtime.locale]);
  const scene = useMemo(() => layOut(figures, frame, components), [figures, frame, components]);
  const stretch = useCallback(
    (extra: number) => {
      const taller = layOut(
        figures,
        {
          ...frame,
          plotHeight: frame.plotHeight + Math.min(extra, MOST_STRETCH),
        },
        components,
      );
      return 'problem' in taller ? undefined : taller;
    },
    [figures, frame, components],
  );

  const title = toText(props.title) || toText(resolve(viewTitle, runtime.scope));
  const description = describe(title, figures);
  const names = {
    x: toText(props.x) || 'column',
    y: typeof props.y === 'string' ? props.y : 'value',
    series: toText(props.series) || 'series',
    facet: toText(props.facet),
  };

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
          {props.downloads && ChartExport && (
            <ChartExport {...{ data, figures, names, title, description }} />
          )}
        </>
      )}
    </div>
  );
}
