import { type Resolved, resolveProps } from '../bindings/node-props.ts';
import { getAt } from '../bindings/path.ts';
import { toText } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import { nullKey } from './fields.ts';
import { readJson } from './json-text.ts';
import { isEmpty, type Reading } from './read-field.ts';
import type { Reader } from './read-form.ts';

/** Stands for null until the form is sent, because a reading takes null for no answer. */
export const CHOSEN_NULL = '\0null';

/** Reads an input by the rules that only an exact form has. */
export const readExactly: Reader = (node, holder, read, scope) => {
  const { name, nullable } = node.props;
  if (nullable && getAt(holder, [nullKey(name)])) return { value: CHOSEN_NULL };

  const entered = getAt(holder, [name]);
  if (node.type === 'Group') return read();
  if (node.type === 'Rows')
    return node.props.optional && isEmpty(entered) ? {} : checkRows(node.props, read());

  if (node.props.sendEmpty && entered !== false && isEmpty(entered))
    return { value: node.props.input === 'multiselect' ? [] : toText(entered) };
  const reading = read();
  const error = reading.value !== undefined && faultOf(resolveProps(node, scope), reading.value);
  return error ? { error } : reading;
};

function checkRows({ unique, sendEmpty }: PropsOf<'Rows'>, reading: Reading): Reading {
  const rows = Array.isArray(reading.value) ? reading.value.map(toText) : [];
  if (unique && new Set(rows).size < rows.length) return { ...reading, error: 'Two of these are the same.' };
  return sendEmpty && !reading.error ? { value: reading.value ?? [] } : reading;
}

function faultOf(
  { input, json, exclusive, min, max }: Resolved<'Field'>,
  value: unknown,
): string | undefined {
  if (json && input.startsWith('text')) return readJson(toText(value), json).error;
  if (exclusive && exclusive !== 'max' && value === Number(min)) return `Enter more than ${min}.`;
  if (exclusive && exclusive !== 'min' && value === Number(max)) return `Enter less than ${max}.`;
  return undefined;
}
