import './widget.css';
import type { ReactNode } from 'react';
import { REPLACEABLE, showsSample } from '#shared/bindings/node-props.ts';
import type { ViewNode } from '#shared/project/schema.ts';
import { allNodes } from '#shared/project/tree.ts';
import { useRuntime } from '../runtime/context.ts';

/** When every widget of a page shows a sample, this one note speaks for them all. */
export function SampleNote({ page }: { page: ViewNode }): ReactNode {
  const { scope } = useRuntime();
  const widgets = allNodes(page).filter(({ type }) => REPLACEABLE[type]);
  const allSamples = widgets.length > 0 && widgets.every((widget) => showsSample(widget, scope));
  return allSamples && <small className="mv-sample">Sample data</small>;
}
