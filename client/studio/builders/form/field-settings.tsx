import type { ReactNode } from 'react';
import { INPUT_KINDS } from '#shared/catalog/forms.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { SelectField } from '#ui/select-field.tsx';
import { Switch } from '#ui/switch.tsx';
import { TextArea, TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { NameField } from '../name-field.tsx';
import { captionEdits } from '../node-edits.ts';
import { problemAt } from '../problem-at.ts';
import { INPUT_LOOKS, type InputKind, STARTER_OPTIONS } from './input-kinds.ts';
import { optionsFromText, optionsToText } from './option-text.ts';

const TYPE_OPTIONS = INPUT_KINDS.map((value) => ({ value, label: INPUT_LOOKS[value].name }));

/** The settings of one field. */
export function FieldSettings({ view, edit, node }: BuilderProps & { node: NodeOf<'Field'> }): ReactNode {
  const { id, props } = node;
  const set = (prop: string, value: unknown) => edit([setProp(id, prop, value)]);

  function changeType(input: InputKind) {
    const starters = input === 'select' && !props.options ? [setProp(id, 'options', STARTER_OPTIONS)] : [];
    edit([setProp(id, 'input', input), ...starters]);
  }

  return (
    <>
      <div className="grid grid-cols-[3fr_2fr] gap-x-2 gap-y-3">
        <TextField
          label="Label"
          value={props.label}
          error={problemAt(view, id, 'label')}
          onChange={(text) => edit(captionEdits(view, node, 'label', text))}
        />
        <SelectField label="Type" value={props.input} options={TYPE_OPTIONS} onChange={changeType} />
        <TextField
          label="Placeholder"
          value={props.placeholder ?? ''}
          onChange={(text) => set('placeholder', text || undefined)}
        />
        <NameField {...{ view, edit, id }} label="Name" name={props.name} />
      </div>
      {props.input === 'select' && (
        <TextArea
          label="Options"
          hint="One per line, or separated by commas."
          rows={2}
          value={optionsToText(props.options)}
          error={problemAt(view, id, 'options')}
          onChange={(text) => set('options', optionsFromText(text, props.options))}
        />
      )}
      <Switch
        label="Required"
        checked={props.required ?? false}
        onChange={(on) => set('required', on || undefined)}
      />
    </>
  );
}
