import { memo, type ReactNode, useCallback, useContext, useMemo } from 'react';
import type { Resolved } from '#shared/bindings/node-props.ts';
import { resolve } from '#shared/bindings/resolve.ts';
import type { ChartData } from '#shared/chart/chart-data.ts';
import { toText } from '#shared/json.ts';
import { type Runtime, TitleContext, useRuntime } from '../runtime/context.ts';
import { Drawing } from './drawing.tsx';
import { toFigures } from './figure.ts';
import { layOut } from './kinds.ts';
import type { Frame } from './scene.ts';
import { describe, ValueTable } from './text-alternative.tsx';
import { useFrame } from './use-frame.ts';

const MOST_STRETCH = 220;

interface Props {
  data: ChartData;
  props: Resolved<'Chart'>;
}

/** A chart at the width of its container. */
export function ChartBody({ data, props }: Props): ReactNode {
  const { components, locale, scope } = useRuntime();
  const viewTitle = useContext(TitleContext);
  const [box, frame] = useFrame();
  const title = toText(props.title) || toText(resolve(viewTitle, scope));

  return (
    <div ref={box} className="mv-chart-body">
      <span className="mv-font-sample" />
      {frame && <Framed {...{ data, props, frame, title, components, locale }} />}
    </div>
  );
}

type FramedProps = Props & Pick<Runtime, 'components' | 'locale'> & { frame: Frame; title: string };

/** The drawing, with its notes and its Export control. */
const Framed = memo(({ data, props, frame, title, components, locale }: FramedProps): ReactNode => {
  const { ChartExport } = components;
  const figures = useMemo(() => toFigures(data, props, locale), [data, props, locale]);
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

  if ('problem' in scene) return <p className="mv-no-chart">{scene.problem}</p>;

  const description = describe(title, figures);
  const names = {
    x: toText(props.x) || 'column',
    y: typeof props.y === 'string' ? props.y : 'value',
    series: toText(props.series) || 'series',
    facet: toText(props.facet),
  };

  return (
    <>
      <Drawing natural={scene} stretch={stretch} width={frame.width} description={description} />
      <ValueTable figures={figures} names={names} />
      {[...data.notes, ...(scene.notes ?? [])].map((note) => (
        <p key={note} className="mv-muted">
          {note}
        </p>
      ))}
      {props.downloads && ChartExport && <ChartExport {...{ data, figures, names, title, description }} />}
    </>
  );
});
