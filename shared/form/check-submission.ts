import type { JsonObject } from '../json.ts';
import type { NodeOf } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { formName } from './fields.ts';
import { type FieldError, readForm } from './read-form.ts';

/** Holds a tool's arguments to the rules of the form that sends them. */
export function checkSubmission(
  form: NodeOf<'Form'>,
  args: JsonObject,
): { values: JsonObject; errors: FieldError[] } {
  const { values, errors } = readForm(form, { state: { [formName(form)]: args } });
  const names = new Set(nodesOfType(form, 'Field').map(({ props }) => props.name));

  const unknown = Object.keys(args).filter((name) => !names.has(name));
  const message = `The form has no such field. It has ${[...names].join(', ')}.`;
  return { values, errors: [...errors, ...unknown.map((path) => ({ path, message }))] };
}
