import type { ReactNode } from 'react';
import { soleBinding } from '#shared/bindings/resolve.ts';
import { INPUT_KINDS } from '#shared/catalog/forms.ts';
import { isToggle } from '#shared/form/fields.ts';
import type { PropsOf } from '#shared/project/schema.ts';
import { SelectField } from '#ui/select-field.tsx';
import { INPUT_LOOKS } from '../builders/form/input-kinds.ts';
import { kindEdits } from '../builders/form/kind-edits.ts';
import { defaultFromText } from '../builders/form/value-text.ts';
import { useSelectedNode } from '../canvas/use-canvas.ts';
import { useEditor } from '../state/studio.ts';
import { BindingField } from './binding-field.tsx';
import { SwitchControl } from './simple-controls.tsx';
import type { ControlProps } from './spec.ts';

const KINDS = INPUT_KINDS.map((value) => ({ value, label: INPUT_LOOKS[value].name }));

/** The control for a prop of a field that depends on its kind of input, as in the Form tab. */
export function fieldControl(prop: string, props: PropsOf<'Field'>): typeof KindControl | undefined {
  if (prop === 'input') return KindControl;
  if (prop !== 'default') return undefined;
  const isBound = typeof props.default === 'string' && soleBinding(props.default);
  return isToggle(props.input) && !isBound ? OnByDefault : DefaultControl;
}

function KindControl({ label }: ControlProps): ReactNode {
  const node = useSelectedNode();
  const edit = useEditor((editor) => editor.edit);
  if (node.type !== 'Field') return null;

  return (
    <SelectField
      label={label}
      value={node.props.input}
      options={KINDS}
      onChange={(input) => edit(kindEdits(node, input))}
    />
  );
}

function OnByDefault(props: ControlProps): ReactNode {
  return (
    <SwitchControl {...props} label="On by default" hint={undefined} value={String(props.value) === 'true'} />
  );
}

function DefaultControl({ label, error, value, onChange }: ControlProps): ReactNode {
  const node = useSelectedNode();
  if (node.type !== 'Field') return null;
  const { input } = node.props;

  return (
    <BindingField
      {...{ label, error }}
      hint={input === 'multiselect' ? 'Separate choices with commas.' : undefined}
      value={[value].flat().join(', ')}
      onChange={(text) => onChange(defaultFromText(text, input))}
    />
  );
}
