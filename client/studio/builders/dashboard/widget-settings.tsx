import type { ReactNode } from 'react';
import { soleBinding } from '#shared/bindings/resolve.ts';
import { captionEdits } from '#shared/edits/prop-edits.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { datasetOf } from '#shared/query/widget-data.ts';
import { SelectField } from '#ui/select-field.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { Settings } from '../../inspector/settings.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { ChartFields } from '../chart/chart-fields.tsx';
import { NameField } from '../name-field.tsx';
import { itemsFromText, itemsToText, numberOrText } from './widget-text.ts';

export type WidgetNode =
  NodeOf<'Metric'> | NodeOf<'List'> | NodeOf<'Chart'> | NodeOf<'Table'> | NodeOf<'Filter'>;

const FORMATS = [
  { value: 'number', label: 'Number' },
  { value: 'compact', label: 'Compact (1.2K)' },
  { value: 'currency', label: 'Currency' },
  { value: 'percent', label: 'Percent' },
  { value: 'date', label: 'Date' },
] as const;

/** The settings of one widget. */
export function WidgetSettings({ view, edit, node }: BuilderProps & { node: WidgetNode }): ReactNode {
  if (node.type === 'Table' || node.type === 'Filter' || (node.type === 'Metric' && node.props.dataset))
    return <Settings view={view} node={node} />;

  return (
    <>
      <TextField
        label="Widget title"
        value={node.props.title ?? ''}
        onChange={(text) => edit(captionEdits(view, node, 'title', text))}
      />
      {node.type === 'Metric' && <MetricFields node={node} edit={edit} />}
      {node.type === 'List' && (
        <TextArea
          label="Items"
          hint="One per line. For a value at the end, write: Laptops | 120"
          value={itemsToText(node.props.items)}
          onChange={(text) =>
            edit([setProp(node.id, 'items', soleBinding(text) ? text : itemsFromText(text))])
          }
        />
      )}
      {node.type === 'Chart' && <ChartFields {...{ view, edit, node }} />}
      {!datasetOf(node) && (
        <NameField
          {...{ view, edit }}
          id={node.id}
          label="Argument"
          name={node.props.name}
          hint="The model passes this to show its own data here."
        />
      )}
    </>
  );
}

function MetricFields({
  node: { id, props },
  edit,
}: Pick<BuilderProps, 'edit'> & { node: NodeOf<'Metric'> }): ReactNode {
  const set = (prop: string, value: unknown) => edit([setProp(id, prop, value)]);
  const isMoney = props.format === 'currency';

  return (
    <div className="grid grid-cols-2 gap-x-2 gap-y-3">
      <TextField
        label="Value"
        hint={props.format === 'percent' && '0.25 shows as 25%.'}
        value={String(props.value ?? '')}
        onChange={(text) => set('value', numberOrText(text))}
      />
      <SelectField
        label="Format"
        value={props.format ?? 'number'}
        options={FORMATS}
        onChange={(format) => set('format', format)}
      />
      <TextField
        label="Label"
        className={isMoney ? undefined : 'col-span-2'}
        value={props.label ?? ''}
        onChange={(text) => set('label', text || undefined)}
      />
      {isMoney && (
        <TextField
          label="Currency"
          placeholder="USD"
          value={props.currency ?? ''}
          onChange={(text) =>
            /^([a-z]{3})?$/i.test(text)
              ? set('currency', text.toUpperCase() || undefined)
              : 'Use a code such as EUR.'
          }
        />
      )}
    </div>
  );
}
