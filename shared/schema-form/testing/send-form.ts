import { fillExactForm } from '../../form/from-arguments.ts';
import { readExactly } from '../../form/read-exactly.ts';
import { readForm } from '../../form/read-form.ts';
import { toArguments } from '../../form/to-arguments.ts';
import type { JsonObject } from '../../json.ts';
import type { NodeOf } from '../../project/schema.ts';

/** What a form does on submit, by the view's own code, with these values entered over the call's arguments. */
export function sendForm(
  form: NodeOf<'Form'>,
  entered: JsonObject,
  input?: JsonObject,
): { sent: JsonObject; errors: string[] } {
  const state = { form: fillExactForm(form, { input, state: { form: entered } }) };
  const reading = readForm(form, { state }, undefined, readExactly);
  return {
    sent: toArguments(form, reading),
    errors: reading.errors.map(({ path, message }) => `${path}: ${message}`),
  };
}
