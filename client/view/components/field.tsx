import type { ReactNode } from 'react';
import { toChoices } from '#shared/form/fields.ts';
import { toText } from '#shared/json.ts';
import { isRichField } from '#shared/resource/add-ons.ts';
import { type Control, drawSelect, FieldFrame, withStrays } from '../form/field-frame.tsx';
import { useInput } from '../form/form-context.ts';
import { type NodeProps, useRuntime } from '../runtime/context.ts';

/** One labelled input. The rarer kinds are drawn by an add-on, which a plain form does not carry. */
export function Field({ node, props }: NodeProps<'Field'>): ReactNode {
  const { RichField } = useRuntime().components;
  const input = useInput(node.props.name);
  if (isRichField(node.props)) return RichField && <RichField node={node} props={props} />;

  const kind = props.input;
  const placeholder = toText(props.placeholder) || undefined;

  function draw(control: Control) {
    // An input would drop the line breaks of a prefill.
    if (kind === 'textarea' || (kind === 'text' && control.value.includes('\n')))
      return <textarea {...control} rows={4} placeholder={placeholder} />;
    if (kind === 'select')
      return drawSelect(
        control,
        input,
        withStrays(toChoices(props.options, props), input.value),
        placeholder,
      );

    // A number is typed as text, because type="number" reports a mistyped value as empty.
    const inputMode = kind === 'number' ? 'decimal' : kind === 'integer' ? 'numeric' : undefined;
    return (
      <input {...control} type={inputMode ? 'text' : kind} inputMode={inputMode} placeholder={placeholder} />
    );
  }

  return <FieldFrame {...{ node, props, input }}>{draw}</FieldFrame>;
}
