import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import { inputsOf } from '../../form/fields.ts';
import { asObject, isObject, type JsonObject } from '../../json.ts';
import type { NodeOf } from '../../project/schema.ts';
import { nodesOfType } from '../../project/tree.ts';
import { sampleEntries } from './sample-entries.ts';
import { sendForm } from './send-form.ts';

const ajv = new Ajv2020({ strict: false, ownProperties: true, validateSchema: false, logger: false });
formats.default(ajv);

/** Where a form fails its schema: an input has no field, Ajv refuses what it sends, or a prefill changes that. */
export function formFaults(form: NodeOf<'Form'>, { $schema: _, ...schema }: JsonObject): string[] {
  const accepts = ajv.compile(schema);
  const names = inputsOf(form).map(({ node }) => node.props.name);
  const missing = Object.keys(asObject(schema.properties)).filter((name) => !names.includes(name));
  const lengths = nodesOfType(form, 'Field').map(({ props }) => props.options?.length ?? 0);
  const fillings = Array.from({ length: Math.min(Math.max(1, ...lengths), 12) }, (_, choice) => [
    { everything: false, choice },
    { everything: true, choice },
  ]).flat();

  const faults = fillings.flatMap((filling) => {
    const { sent, errors } = sendForm(form, sampleEntries(form, filling));
    if (errors.length > 0) return `The form refuses: ${errors.join(' ')}`;
    if (!accepts(sent)) return `Ajv refuses ${JSON.stringify(sent)}: ${ajv.errorsText(accepts.errors)}`;
    const again = sendForm(form, {}, sent).sent;
    if (sorted(again) !== sorted(sent))
      return `Prefilled with ${JSON.stringify(sent)}, it sends ${JSON.stringify(again)}`;
    return [];
  });
  return [...missing.map((name) => `"${name}" has no field.`), ...new Set(faults)];
}

function sorted(value: unknown): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => a.localeCompare(b);
  return JSON.stringify(value, (_, inner) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(byKey)) : inner,
  );
}
