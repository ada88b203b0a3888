import { Chart } from '#shared/catalog/chart.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { captionEdits } from '#shared/edits/prop-edits.ts';
import { LIMITS } from '#shared/limits.ts';
import type { NodeOf, View } from '#shared/project/schema.ts';
import { exampleOf } from '../../state/shown.ts';
import { setProp } from '../builder.ts';
import type { ChartProps } from './chart-draft.ts';
import type { Changes } from './prop-changes.ts';

/** A chart's props with the title that its reader sees. The Chart tab keeps that on the view. */
export function titledProps(view: View, { props }: NodeOf<'Chart'>): ChartProps {
  return view.kind === 'chart' ? { ...props, title: view.title } : props;
}

/** Whether the title is still one that the studio came up with. */
export function hasStockTitle({ title = '' }: ChartProps): boolean {
  return ['', 'Chart', Chart.defaults.title, exampleOf('chart').title].includes(title.trim());
}

/** Whether the user has chosen a kind other than bars, rather than been given it. */
export function hasChosenKind({ chart }: ChartProps): boolean {
  const [example] = exampleOf('chart').root.children ?? [];
  return chart !== 'bar' && !(example?.type === 'Chart' && example.props.chart === chart);
}

/** The edits that make some changes, and touch no other prop. */
export function changeEdits(view: View, node: NodeOf<'Chart'>, { title, ...changes }: Changes): Edit[] {
  const edits = Object.entries(changes)
    .filter(([prop, value]) => value !== Reflect.get(node.props, prop))
    .map(([prop, value]) => setProp(node.id, prop, value));
  if (!title || title === titledProps(view, node).title) return edits;

  const value = title.slice(0, LIMITS.titleLength);
  if (view.kind !== 'chart') return [...edits, ...captionEdits(view, node, 'title', value)];
  return [...edits, { op: 'set', id: view.id, path: 'title', value }];
}
