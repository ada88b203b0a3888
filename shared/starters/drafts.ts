import type { PropsOf } from '../project/schema.ts';
import { datasetOf } from '../query/widget-data.ts';
import { slug, uniqueName } from '../text/names.ts';
import type { DraftNode, DraftView } from './draft.ts';

export type Widget = Extract<DraftNode, { type: 'Metric' | 'List' | 'Chart' }>;

/** A form view, as the Form tab lays it out. */
export function formDraft(title: string, fields: PropsOf<'Field'>[], submitText = 'Submit'): DraftView {
  const children = fields.map((props): DraftNode => ({ type: 'Field', props }));
  const form: DraftNode = { type: 'Form', props: { submitText }, children };
  return { kind: 'form', title, root: { type: 'Page', props: {}, children: [form] } };
}

/** A dashboard view. Each typed-in widget is named after its title, so that a caller can pass its data. */
export function dashboardDraft(title: string, widgets: Widget[]): DraftView {
  const taken = new Set<string>();
  const children = widgets.map((widget) => {
    if (datasetOf(widget)) return widget;
    const name = uniqueName(widget.props.name ?? widgetName(widget), taken);
    taken.add(name);
    return named(widget, name);
  });
  const props = { refresh: true };
  return {
    kind: 'dashboard',
    title,
    root: { type: 'Page', props, children: [{ type: 'Grid', props: {}, children }] },
  };
}

/** A view of one chart, whose data a caller replaces by passing `rows`. */
export function chartDraft(title: string, props: PropsOf<'Chart'>): DraftView {
  const chart: DraftNode = {
    type: 'Chart',
    props: { ...props, downloads: true, ...(!props.dataset && { name: 'rows' }) },
  };
  return {
    kind: 'chart',
    title,
    root: { type: 'Page', props: {}, children: [chart] },
  };
}

/** The data props of a chart of labels and values. A label with no value is a gap. */
export function pairedRows(
  labels: string[],
  values: (number | null)[],
): Pick<PropsOf<'Chart'>, 'rows' | 'x' | 'y'> {
  return {
    x: 'label',
    y: 'value',
    rows: labels.map((label, index) => ({ label, value: values[index] ?? null })),
  };
}

function widgetName({ type, props }: Widget): string {
  return slug(props.title ?? '', type.toLowerCase());
}

function named<T extends Widget>(widget: T, name: string): T {
  return { ...widget, props: { ...widget.props, name } };
}
