import { datasetOf } from '../../query/widget-data.ts';
import type { DraftNode, DraftView } from '../../starters/draft.ts';
import { slug, uniqueName } from '../../text/names.ts';

/** A dashboard with its filters on top, and its tables at full width under the other widgets. */
export function laidOut(title: string, widgets: DraftNode[]): DraftView {
  const taken = new Set<string>();
  const named = widgets.map((widget) => withName(widget, taken));
  const filters = named.filter(({ type }) => type === 'Filter');
  const tables = named.filter(({ type }) => type === 'Table');
  const others = named.filter(({ type }) => type !== 'Filter' && type !== 'Table');

  const parts: DraftNode[] = [
    { type: 'Stack', props: { direction: 'horizontal', align: 'end' }, children: filters },
    { type: 'Grid', props: {}, children: others },
  ];
  const children = [...parts.filter((part) => part.children?.length), ...tables];
  // Only a caller's data can be newer than what is shown.
  const props = others.concat(tables).every(datasetOf) ? {} : { refresh: true };
  return { kind: 'dashboard', title, root: { type: 'Page', props, children } };
}

/** A caller sets a filter, or passes a typed-in widget its data, by a name that no other has. */
function withName<T extends DraftNode>(widget: T, taken: Set<string>): T {
  const { type, props }: DraftNode = widget;
  if (type !== 'Filter' && datasetOf(widget)) return widget;

  const wanted =
    type === 'Filter' ? props.name : slug(('title' in props && props.title) || '', type.toLowerCase());
  const name = uniqueName(wanted, taken);
  taken.add(name);
  return { ...widget, props: { ...widget.props, name } };
}
