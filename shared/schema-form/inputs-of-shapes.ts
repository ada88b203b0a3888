import { formatPath, type Path } from '../bindings/path.ts';
import { bindingsIn } from '../bindings/resolve.ts';
import { keyName } from '../catalog/prop-types.ts';
import { asObject, isObject, type JsonObject } from '../json.ts';
import type { Condition } from '../project/schema.ts';
import type { DraftNode } from '../starters/draft.ts';
import { calledTools } from '../starters/view-tools.ts';
import { labelOfKey } from '../text/label-of-key.ts';
import { uniqueName } from '../text/names.ts';
import { choicesOf, isChoice } from './choices.ts';
import { type Heading, jsonField, multiselectField, plainField, withDefault } from './field-of-shapes.ts';
import { arrange, type PropertyInput, reconcileTwins } from './layout.ts';
import type { Shape, Source } from './merge-shapes.ts';
import { countOf } from './number-rules.ts';
import { shapesOf } from './shapes.ts';
import { belongsToAnother, commonNames, discriminatorOf, variantLabel } from './variants.ts';
import { inertText, splitDescription } from './words.ts';

const MOST_VARIANTS = 40;
const MOST_STARTING_ROWS = 100;

/** Where in a form some inputs go. */
export interface Place {
  root: JsonObject;
  /** How a condition reads the object that holds them, such as `state.form.address` or `item`. */
  path: Path;
  /** How many more groups and lists may nest, before a JSON editor takes over. */
  levels: number;
  /** False inside an optional object, which a default would make the form send. */
  prefills: boolean;
}

/** Whether an object's properties can each have an input. */
export function hasFields({ type, properties, required, unknowable, values }: Shape): boolean {
  const names = [...properties.keys(), ...required];
  return (
    type === 'object' && !unknowable && !values && names.every((name) => keyName.safeParse(name).success)
  );
}

/** The children of a form, a group or a row whose value has one of these shapes. */
export function contentsOf(shapes: Shape[], place: Place): DraftNode[] {
  const [only, ...others] = shapes;
  if (only && others.length === 0) return arrange(objectInputs(only, place));
  return shapes.every(hasFields) ? objectVariants(shapes, place) : mixedVariants(shapes, place);
}

function objectInputs(shape: Shape, place: Place, keep = (_name: string) => true): PropertyInput[] {
  const names = [...new Set([...shape.properties.keys(), ...shape.required])];
  const inputs = names.filter(keep).flatMap((name) => {
    const sources = shape.properties.get(name) ?? [];
    if (sources.some(({ schema }) => schema === false)) return [];
    const title = sources.map(({ schema }) => inertText(asObject(schema).title, 200)).find(Boolean);
    const required = shape.required.includes(name) || undefined;
    const label = title ?? inertText(labelOfKey(name));
    return { node: inputOf({ name, label, required }, shapesOf(sources, place.root), place), required };
  });

  const name = uniqueName('other', new Set(names));
  if (!takesOtherKeys(shape) || !keep(name)) return inputs;
  const label = names.length > 0 ? 'Other properties' : 'Properties';
  return [...inputs, { node: { type: 'Field', props: jsonField({ name, label, sendAs: 'keys' }, [shape]) } }];
}

function takesOtherKeys({ keywords, properties }: Shape): boolean {
  if (keywords.additionalProperties || keywords.patternProperties) return true;
  return properties.size === 0 && !keywords.properties && keywords.additionalProperties !== false;
}

function inputOf(given: Heading, all: Shape[], place: Place): DraftNode {
  const shapes = withoutNull(all);
  const nullable = all.some(({ type, values }) => type === 'null' || values?.includes(null)) || undefined;
  const heading = { ...given, ...splitDescription(sharedKeyword(shapes, 'description')), nullable };
  const usual = sharedKeyword(shapes, 'default');

  const plain = plainField(heading, shapes) ?? choiceList(heading, shapes, place);
  const part = plain ? undefined : partOf(heading, shapes, usual, place);
  if (part) return part;

  // An unticked box counts as no answer in a row or an optional object, so those ask yes or no.
  const isBox = plain?.input === 'radio' && !nullable && place.prefills && place.path[0] === 'state';
  if (isBox && plain.json && !given.sendAs && (given.required || typeof usual === 'boolean'))
    return {
      type: 'Field',
      props: { ...heading, required: undefined, input: 'checkbox', default: usual === true || undefined },
    };

  const [constant, ...more] = shapes.flatMap(({ values }) => values ?? [undefined]);
  const start = usual ?? (given.required && more.length === 0 ? constant : undefined);
  return { type: 'Field', props: withDefault(plain ?? jsonField(heading, shapes), start, place.prefills) };
}

/** Null is a choice of its own beside any input, and a number covers the integers. */
function withoutNull(all: Shape[]): Shape[] {
  const shapes = all
    .map((shape) => ({ ...shape, values: shape.values?.filter((value) => value !== null) }))
    .filter(({ type, values }) => type !== 'null' && values?.length !== 0);
  const anyNumber = shapes.some(
    ({ type, values, keywords }) =>
      type === 'number' && !values && !/imum|multipleOf/.test(Object.keys(keywords).join()),
  );
  return shapes.filter(({ type }) => !(anyNumber && type === 'integer'));
}

function sharedKeyword([first, ...others]: Shape[], keyword: string): unknown {
  const value = first?.keywords[keyword];
  return others.every(({ keywords }) => keywords[keyword] === value) ? value : undefined;
}

function choiceList(heading: Heading, [shape, ...others]: Shape[], { root }: Place) {
  if (shape?.type !== 'array' || others.length > 0 || isTuple(shape)) return undefined;
  const items = shapesOf(shape.items, root);
  const choices = items.every(({ values }) => values) ? choicesOf(items) : undefined;
  return choices && multiselectField(heading, choices, shape);
}

function isTuple({ keywords }: Shape): boolean {
  return Array.isArray(keywords.prefixItems) || Array.isArray(keywords.items);
}

/** A group or rows, where the shapes say enough for one. */
function partOf(heading: Heading, shapes: Shape[], usual: unknown, place: Place): DraftNode | undefined {
  const [first] = shapes;
  if (!first || place.levels === 0 || shapes.length > MOST_VARIANTS) return undefined;
  const start = place.prefills && isInertValue(usual) ? usual : undefined;
  if (shapes.length === 1 && first.type === 'array') return rowsOf(heading, first, start, place);
  if (!isDescribed(shapes) || heading.name.includes('"')) return undefined;

  const children = contentsOf(shapes, {
    ...place,
    path: [...place.path, heading.name],
    levels: place.levels - 1,
    prefills: place.prefills && Boolean(heading.required),
  });
  return children.length > 0 ? { type: 'Group', props: { ...heading, default: start }, children } : undefined;
}

/** Whether there is an object with properties, or a choice between known types. */
function isDescribed(shapes: Shape[]): boolean {
  if (shapes.length > 1) return shapes.every((shape) => shape.type || shape.values || shape.unknowable);
  return shapes.some((shape) => hasFields(shape) && shape.properties.size > 0);
}

/** Whether a default has something in it, and nothing that a view would take for a binding or a call. */
function isInertValue(value: unknown): boolean {
  const isEmpty =
    value === null || ((isObject(value) || Array.isArray(value)) && Object.keys(value).length === 0);
  return !isEmpty && bindingsIn(value).length === 0 && calledTools(value).length === 0;
}

function rowsOf(
  { required, ...heading }: Heading,
  list: Shape,
  start: unknown,
  place: Place,
): DraftNode | undefined {
  const [min, max] = [countOf(list.keywords.minItems), countOf(list.keywords.maxItems)];
  const items = shapesOf(list.items, place.root);
  const isOpen = items.every(({ type, values, unknowable }) => unknowable || (!type && !values));
  if (isOpen || isTuple(list) || (min ?? 0) > Math.min(max ?? Infinity, MOST_STARTING_ROWS)) return undefined;

  const inRow = { ...place, path: ['item'], levels: place.levels - 1, prefills: place.prefills || !required };
  const isObjects = items.length <= MOST_VARIANTS && items.every(hasFields) && isDescribed(items);
  const children = isObjects ? contentsOf(items, inRow) : [wholeInput('value', 'Value', items, inRow)];
  const sending = required ? { sendEmpty: !min || undefined } : { optional: true };
  const unique = list.keywords.uniqueItems === true || undefined;
  const props = { ...heading, min, max, unique, ...sending, default: start, addText: 'Add' };
  return children.length > 0 ? { type: 'Rows', props, children } : undefined;
}

/** The input that is all of a row or of a variant. A default would add a row that nobody asked for. */
function wholeInput(name: string, label: string, shapes: Shape[], place: Place): DraftNode {
  const bare = shapes.map((shape) => ({
    ...shape,
    keywords: { ...shape.keywords, description: undefined, default: undefined },
  }));
  return inputOf({ name, label, required: true, sendAs: 'whole' }, bare, place);
}

/** Objects of several kinds: what they share, a picker, and the chosen one's inputs. */
function objectVariants(variants: Shape[], place: Place): DraftNode[] {
  const found = discriminatorOf(variants, (sources: Source[]) => shapesOf(sources, place.root));
  const tag = found?.name.includes('"') ? undefined : found;
  const common = commonNames(variants);
  const name =
    tag?.name ??
    uniqueName(
      'variant',
      new Set(variants.flatMap(({ properties, required }) => [...properties.keys(), ...required])),
    );
  const options = variants.map((variant, at) => ({
    value: tag?.values[at] ?? at + 1,
    label: tag ? inertText(String(tag.values[at])) : variantLabel(variant, common),
  }));

  const own = variants.flatMap((variant, at) => {
    const keep = (key: string) =>
      key !== name && !common.includes(key) && !belongsToAnother(variant, variants, key);
    const inputs = arrange(objectInputs(variant, { ...place, prefills: true }, keep));
    return inputs.map((input) => ({ ...input, when: chosen(place, name, options[at]?.value) }));
  });
  const shared = variants
    .slice(0, 1)
    .flatMap((first) => objectInputs(first, place, (key) => common.includes(key)));
  const heading: Heading = tag
    ? { name, label: inertText(labelOfKey(name)) }
    : { name, label: 'Kind', sendAs: 'nothing' };
  return [pickerOf(heading, options, place), ...reconcileTwins(own), ...arrange(shared)];
}

/** Values of several types: a picker, and one input for the chosen type. */
function mixedVariants(shapes: Shape[], place: Place): DraftNode[] {
  const choices = shapes.filter(isChoice);
  const variants = [
    ...(choices.length > 0 ? [choices] : []),
    ...shapes.filter((shape) => !isChoice(shape)).map((shape) => [shape]),
  ];
  const options = variants.map(([first, ...others], at) => ({
    value: at + 1,
    label: first && others.length === 0 ? variantLabel(first) : 'From a list',
  }));

  const inputs = options.map(({ value, label }, at) => ({
    ...wholeInput(`value${value}`, label, variants[at] ?? [], { ...place, prefills: true }),
    when: chosen(place, 'variant', value),
  }));
  return [pickerOf({ name: 'variant', label: 'Kind', sendAs: 'nothing' }, options, place), ...inputs];
}

function pickerOf(
  heading: Heading,
  options: { value: string | number; label: string }[],
  place: Place,
): DraftNode {
  const usual = place.prefills && place.path[0] === 'state' ? options[0]?.value : undefined;
  return { type: 'Field', props: { ...heading, input: 'select', required: true, options, default: usual } };
}

function chosen({ path }: Place, picker: string, value: Condition['value']): Condition {
  return { path: formatPath([...path, picker]), op: 'equals', value };
}
