import type { ReactNode } from 'react';
import { forms, INPUT_KINDS } from '#shared/catalog/forms.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { TextField } from '#ui/text-field.tsx';
import { EditingControls } from '../../projects/editing-controls.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { BuilderFrame } from '../builder-frame.tsx';
import { type Addable, NodeList } from '../node-list.tsx';
import { FieldSettings } from './field-settings.tsx';
import { INPUT_LOOKS } from './input-kinds.ts';
import { newFieldPlace } from './new-field-place.ts';
import { NoForm } from './no-form.tsx';

const NEW_FIELDS = INPUT_KINDS.map((input): Addable => {
  const { name, icon } = INPUT_LOOKS[input];
  const preset = forms.Field.presets?.find(({ props }) => props.input === input);
  return {
    label: name,
    icon,
    draft: { type: 'Field', props: { ...forms.Field.defaults, ...preset?.props } },
  };
});

/** The Form tab. */
export function FormBuilder({ view, edit }: BuilderProps): ReactNode {
  const [form] = nodesOfType(view.root, 'Form');

  return (
    <BuilderFrame view={view} edit={edit}>
      {!form && <NoForm {...{ view, edit }} />}
      {form && (
        <>
          <NodeList
            {...{ view, edit }}
            noun="field"
            nodes={nodesOfType(form, 'Field')}
            parent={form.id}
            addAt={newFieldPlace(form)}
            addable={NEW_FIELDS}
            summarise={({ props }) => ({
              icon: INPUT_LOOKS[props.input].icon,
              caption: props.label || props.name,
              required: props.required,
            })}
          >
            {(node) => <FieldSettings {...{ view, edit, node }} />}
          </NodeList>
          <EditingControls>
            <TextField
              label="Submit text"
              placeholder="Submit"
              value={form.props.submitText ?? ''}
              onChange={(text) => edit([setProp(form.id, 'submitText', text || undefined)])}
            />
          </EditingControls>
        </>
      )}
    </BuilderFrame>
  );
}
