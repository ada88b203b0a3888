import { type InputKind, kindTakes } from '#shared/catalog/forms.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { areKin } from '#shared/edits/prop-edits.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { setProp } from '../builder.ts';

const STARTER_OPTIONS = ['Option 1', 'Option 2'];

/** Changes a field's kind. A default or limit that would mean something else goes: a slider's 100 is no date. */
export function kindEdits({ id, props }: NodeOf<'Field'>, input: InputKind): Edit[] {
  const isKin = areKin(input, props.input);
  const stale = (['default', 'min', 'max', 'step'] as const).filter((prop) => !isKin && prop in props);
  const lacksOptions = kindTakes(input, 'options') && !props.options && !props.tool;

  return [
    setProp(id, 'input', input),
    ...stale.map((prop) => setProp(id, prop, undefined)),
    ...(lacksOptions ? [setProp(id, 'options', STARTER_OPTIONS)] : []),
  ];
}
