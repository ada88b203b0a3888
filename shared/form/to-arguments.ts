import { holds } from '../bindings/condition.ts';
import { getAt } from '../bindings/path.ts';
import type { Scope } from '../bindings/resolve.ts';
import { asObject, type JsonObject, toText } from '../json.ts';
import type { NodeOf, PropsOf, ViewNode } from '../project/schema.ts';
import { type InputNode, inputsOf } from './fields.ts';
import { readJson } from './json-text.ts';
import { CHOSEN_NULL } from './read-exactly.ts';
import type { FormReading } from './read-form.ts';

const FULL_TIME = /:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

/** What an exact form sends. One that edits a record empties each blank field, with null. */
export function toArguments(form: NodeOf<'Form'>, { values, scope }: FormReading): JsonObject {
  const blanks = Object.keys(values).filter((name) => form.props.record && values[name] === undefined);
  return {
    ...Object.fromEntries(blanks.map((name) => [name, null])),
    ...asObject(sentPart(form, values, scope)),
  };
}

/** The value of a form, a group or a row. */
function sentPart(parent: ViewNode, values: unknown, scope: Scope): unknown {
  let sent: JsonObject = {};

  for (const { node, conditions } of inputsOf(parent)) {
    const { name, sendAs } = node.props;
    const read = getAt(values, [name]);
    if (read === undefined || sendAs === 'nothing' || !conditions.every((when) => holds(when, scope)))
      continue;

    const value = sentInput(node, read, scope);
    if (sendAs === 'whole') return value;
    sent = sendAs === 'keys' ? { ...asObject(value), ...sent } : { ...sent, [name]: value };
  }
  return sent;
}

function sentInput(node: InputNode, read: unknown, scope: Scope): unknown {
  if (read === CHOSEN_NULL) return null;
  if (node.type === 'Group') return sentPart(node, read, scope);
  if (node.type === 'Rows') return [read].flat().map((item) => sentPart(node, item, { ...scope, item }));
  return Array.isArray(read) ? read.map((each) => sentValue(node.props, each)) : sentValue(node.props, read);
}

function sentValue({ json, zoned }: PropsOf<'Field'>, read: unknown): unknown {
  const text = toText(read);
  if (json) return readJson(text, json).value;
  return zoned && !FULL_TIME.test(text) ? new Date(text).toJSON() : read;
}
