import type { ReactNode } from 'react';
import { INPUT_KINDS } from '#shared/catalog/forms.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { slug } from '#shared/text/names.ts';
import { TextField } from '#ui/text-field.tsx';
import { type BuilderProps, setProp } from '../builder.ts';
import { BuilderFrame } from '../builder-frame.tsx';
import { type Addable, NodeList } from '../node-list.tsx';
import { FieldSettings } from './field-settings.tsx';
import { INPUT_LOOKS, STARTER_OPTIONS } from './input-kinds.ts';

const NEW_FIELDS = INPUT_KINDS.map((input): Addable => {
  const { name, icon, label } = INPUT_LOOKS[input];
  const props = {
    label,
    name: slug(label, 'field'),
    input,
    ...(input === 'select' && { options: STARTER_OPTIONS }),
  };
  return { label: name, icon, draft: { type: 'Field', props } };
});

/** The Form tab. */
export function FormBuilder({ view, edit }: BuilderProps): ReactNode {
  const [form] = nodesOfType(view.root, 'Form');

  return (
    <BuilderFrame view={view} edit={edit}>
      {form && (
        <>
          <NodeList
            {...{ view, edit }}
            noun="field"
            nodes={nodesOfType(form, 'Field')}
            parent={form.id}
            addable={NEW_FIELDS}
            summarise={({ props }) => ({
              icon: INPUT_LOOKS[props.input].icon,
              caption: props.label || props.name,
              required: props.required,
            })}
          >
            {(node) => <FieldSettings {...{ view, edit, node }} />}
          </NodeList>
          <TextField
            label="Submit text"
            placeholder="Submit"
            value={form.props.submitText ?? ''}
            onChange={(text) => edit([setProp(form.id, 'submitText', text || undefined)])}
          />
        </>
      )}
    </BuilderFrame>
  );
}
