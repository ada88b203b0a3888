import type { DraftNode } from '../../starters/draft.ts';
import type { Remarks } from '../remarks.ts';
import { fieldProps } from './field-props.ts';
import { readCondition, type Source } from './read-condition.ts';
import type { FieldWish } from './read-field.ts';

/** The fields as nodes. A condition may read any of the others, or one of the fields that are there already. */
export function fieldNodes(wishes: FieldWish[], remarks: Remarks, present: Source[] = []): DraftNode[] {
  const fields = fieldProps(wishes, remarks);
  const sources = fields.map((field) => ({ path: `state.form.${field.name}`, field }));

  return fields.map((props, at) => {
    const said = wishes[at]?.when;
    if (!said) return { type: 'Field', props };
    const others = [...sources.slice(at + 1), ...present, ...sources.slice(0, at)];
    const when = readCondition(said.replace(/^\w+ /, ''), others, /^unless/i.test(said));
    if (!when) remarks.unused.push(said);
    return { type: 'Field', props, ...(when && { when }) };
  });
}
