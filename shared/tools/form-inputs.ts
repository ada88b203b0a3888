import { toChoices } from '../form/fields.ts';
import type { JsonObject } from '../json.ts';
import type { NodeOf, PropsOf, ViewNode } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import type { Inputs } from './json-schema.ts';

/** What a form sends. A field that only shows under a condition is never required. */
export function formInputs(form: NodeOf<'Form'>): Inputs {
  const fields = nodesOfType(form, 'Field');
  return {
    properties: Object.fromEntries(fields.map(({ props }) => [props.name, fieldSchema(props)])),
    required: alwaysRequired(form),
  };
}

function alwaysRequired(parent: ViewNode): string[] {
  return (parent.children ?? []).flatMap((node) => {
    if (node.when) return [];
    if (node.type !== 'Field') return alwaysRequired(node);
    return node.props.required ? [node.props.name] : [];
  });
}

function fieldSchema(field: PropsOf<'Field'>): JsonObject {
  return { ...valueSchema(field), description: field.label };
}

function valueSchema({ input, options }: PropsOf<'Field'>): JsonObject {
  if (input === 'number') return { type: 'number' };
  if (input === 'email') return { type: 'string', format: 'email' };

  const values = input === 'select' ? toChoices(options).map(({ value }) => value) : [];
  const types = [...new Set(values.map((value) => typeof value))];
  if (values.length === 0) return { type: 'string' };
  return { ...(types.length === 1 && { type: types[0] }), enum: [...new Set(values)] };
}
