import { getAt } from '../bindings/path.ts';
import { parseBinding, resolve, type Scope } from '../bindings/resolve.ts';
import { asObject, isObject, type JsonObject, toText } from '../json.ts';
import type { Condition, NodeOf, PropsOf, ViewNode } from '../project/schema.ts';
import { formName, type Input, type InputNode, inputsOf, isToggle, nullKey, toChoices } from './fields.ts';
import { optionJson } from './json-text.ts';
import { fill } from './prefill.ts';
import { readField } from './read-field.ts';

/** An exact form's values. The result prefills nothing if it is on show: it is an answer, and not an input. */
export function fillExactForm(form: NodeOf<'Form'>, scope: Scope): JsonObject {
  const { record, showsResult } = form.props;
  const passed = record
    ? resolve(record, scope)
    : { ...scope.input, ...(!showsResult && asObject(scope.data)) };
  const entered = getAt(scope.state, [formName(form)]);
  return fill(form, entered, fromArguments(form, passed), record ? undefined : scope);
}

/** The inverse of `toArguments`: what to enter in a form, a group or a row so that it sends this value. */
export function fromArguments(parent: ViewNode, sent: unknown): JsonObject {
  const all = inputsOf(parent);
  const picks = sent === undefined ? {} : pickedVariants(all, sent);
  const inputs = all.filter((input) => isChosen(input, all, { ...asObject(sent), ...picks }));
  const named = Object.entries(asObject(sent));
  const others = named.filter(([name]) => !inputs.some(({ node }) => node.props.name === name));
  const takesOthers = inputs.some(
    ({ node }) => node.props.sendAs === 'whole' || node.props.sendAs === 'keys',
  );

  const entries = inputs.flatMap(({ node }): [string, unknown][] => {
    const { name, sendAs, nullable } = node.props;
    const rest = others.length > 0 ? Object.fromEntries(others) : undefined;
    const given = sendAs === 'whole' ? sent : sendAs === 'keys' ? rest : getAt(sent, [name]);
    if (given === null && nullable) return [[nullKey(name), true]];
    const value = enteredFor(node, given);
    return value === undefined ? [] : [[name, value]];
  });
  return { ...Object.fromEntries([...(takesOthers ? [] : others), ...entries]), ...picks };
}

function enteredFor(node: InputNode, given: unknown): unknown {
  if (node.type === 'Field') return given === undefined ? undefined : fieldText(node.props, given);

  const value = given ?? node.props.default;
  if (node.type === 'Rows')
    return Array.isArray(value) ? value.map((row) => fromArguments(node, row)) : value;
  const entered = fromArguments(node, value);
  return Object.keys(entered).length > 0 ? entered : value;
}

function fieldText({ json, input }: PropsOf<'Field'>, given: unknown): unknown {
  if (!json) return given;
  if (input.startsWith('text')) return JSON.stringify(given, null, input === 'textarea' ? 2 : 0);
  return input === 'multiselect' ? [given].flat().map(optionJson) : optionJson(given);
}

/** The name of the field whose choice a condition waits for. */
function pickerOf({ path, op }: Condition): unknown {
  return op === 'equals' ? parseBinding(path)?.at(-1) : undefined;
}

/** False if the input belongs to another variant than the one that these values choose. */
function isChosen({ conditions }: Input, siblings: Input[], values: JsonObject): boolean {
  return conditions.every((when) => {
    const picker = siblings.find(({ node }) => node.props.name === pickerOf(when))?.node;
    if (picker?.type !== 'Field' || !/^(select|radio)$/.test(picker.props.input)) return true;
    const chosen = getAt(values, [picker.props.name]);
    return chosen === undefined || toText(chosen) === toText(when.value);
  });
}

/** For each picker that is not sent, the option whose inputs suit the value best. */
function pickedVariants(inputs: Input[], sent: unknown): JsonObject {
  const picks = inputs.flatMap(({ node }) => {
    if (node.type !== 'Field' || node.props.sendAs !== 'nothing') return [];
    const { name, options } = node.props;
    const scored = toChoices(options).map(({ value }) => {
      const own = inputs.filter((input) => isChosen(input, inputs, { [name]: value }));
      return { value, score: fitOfAll(own, sent) };
    });
    const [best] = scored.sort((a, b) => b.score - a.score);
    return best ? [[name, best.value]] : [];
  });
  return Object.fromEntries(picks);
}

function fitOfAll(inputs: Input[], sent: unknown): number {
  return inputs.reduce((total, { node }) => {
    const { name, sendAs } = node.props;
    if (sendAs === 'whole') return total + fitOf(node, sent);
    if (sendAs) return total;
    const given = getAt(sent, [name]);
    return (
      total + (given === undefined ? -Number(Boolean(getAt(node.props, ['required']))) : fitOf(node, given))
    );
  }, 0);
}

/** Above zero for a value that the input could send, and far below for any other. */
function fitOf(node: InputNode, given: unknown): number {
  const misfit = -1000;
  if (given === null && node.props.nullable) return 1;
  if (node.type === 'Group') return isObject(given) ? 1 + fitOfAll(inputsOf(node), given) : misfit;
  if (node.type === 'Rows') return Array.isArray(given) ? 1 : misfit;

  const { json, input } = node.props;
  if (json && input.startsWith('text')) return 0.5;
  const { value, error } = readField({ ...node.props, required: false }, fieldText(node.props, given));
  const isOwnType = json || (isToggle(input) ? 'boolean' : typeof (value ?? '')) === typeof given;
  return isOwnType && !error ? 1 : misfit;
}
