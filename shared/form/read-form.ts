import { getAt } from '../bindings/path.ts';
import type { Scope } from '../bindings/resolve.ts';
import type { JsonObject } from '../json.ts';
import type { NodeOf } from '../project/schema.ts';
import { formName, visibleFields } from './fields.ts';
import { readField } from './read-field.ts';

export interface FieldError {
  /** As in the field's `data-field`. */
  path: string;
  message: string;
}

/** What a form would send, from the values under its name in `scope.state`, and what stands in the way. */
export function readForm(form: NodeOf<'Form'>, scope: Scope): { values: JsonObject; errors: FieldError[] } {
  const values: JsonObject = {};
  const errors: FieldError[] = [];

  for (const { props } of visibleFields(form, scope)) {
    const { value, error } = readField(props, getAt(scope.state, [formName(form), props.name]));
    if (error) errors.push({ path: props.name, message: error });
    else if (value !== undefined) values[props.name] = value;
  }
  return { values, errors };
}
