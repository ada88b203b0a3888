import type { ReactNode } from 'react';
import { INPUT_KINDS, kindTakes } from '#shared/catalog/forms.ts';
import { captionEdits } from '#shared/edits/prop-edits.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { NameField } from '../name-field.tsx';
import { problemAt } from '../problem-at.ts';
import { fieldPlace } from './field-place.ts';
import { FieldRules } from './field-rules.tsx';
import { FieldValues } from './field-values.tsx';
import { INPUT_LOOKS } from './input-kinds.ts';
import { kindEdits } from './kind-edits.ts';
import { optionsFromText, optionsToText } from './option-text.ts';

const TYPE_OPTIONS = INPUT_KINDS.map((value) => ({ value, label: INPUT_LOOKS[value].name }));

/** The settings of one field. */
export function FieldSettings({ view, edit, node }: BuilderProps & { node: NodeOf<'Field'> }): ReactNode {
  const { id, props } = node;
  const set = (prop: string, value: unknown) => edit([setProp(id, prop, value)]);
  const chooses = kindTakes(props.input, 'options');
  const origin = props.tool ?? (typeof props.options === 'string' && props.options);
  const place = fieldPlace(view.root, id);

  return (
    <>
      <div className="grid grid-cols-[3fr_2fr] gap-x-2 gap-y-3">
        <TextField
          label="Label"
          value={props.label}
          error={problemAt(view, id, 'label')}
          onChange={(text) => edit(captionEdits(view, node, 'label', text))}
        />
        <SelectField
          label="Type"
          value={props.input}
          options={TYPE_OPTIONS}
          onChange={(input) => edit(kindEdits(node, input))}
        />
        <TextField
          label="Help"
          value={props.help ?? ''}
          onChange={(text) => set('help', text || undefined)}
        />
        <NameField {...{ view, edit, id }} label="Name" name={props.name} />
      </div>
      {kindTakes(props.input, 'placeholder') && (
        <TextField
          label="Placeholder"
          value={props.placeholder ?? ''}
          onChange={(text) => set('placeholder', text || undefined)}
        />
      )}
      {chooses && origin && <p className="text-muted text-xs">{`The options come from ${origin}.`}</p>}
      {chooses && !origin && (
        <TextArea
          label="Options"
          hint="One per line, or separated by commas."
          rows={2}
          value={optionsToText(props.options)}
          error={problemAt(view, id, 'options')}
          onChange={(text) => set('options', optionsFromText(text, props.options))}
        />
      )}
      <FieldValues {...{ view, edit, node }} />
      <Switch
        label="Required"
        checked={props.required ?? false}
        onChange={(on) => set('required', on || undefined)}
      />
      <FieldRules {...{ view, edit, node }} />
      {place && <p className="wrap-anywhere text-muted text-xs">{place}</p>}
    </>
  );
}
