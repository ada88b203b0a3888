import { labelOfKey } from '../text/label-of-key.ts';
import { choicesOf } from './choices.ts';
import type { Shape, Source } from './merge-shapes.ts';
import { inertText } from './words.ts';

const TYPE_NAMES = new Map([
  ['string', 'Text'],
  ['number', 'Number'],
  ['integer', 'Whole number'],
  ['boolean', 'Yes or no'],
  ['array', 'List'],
]);

/** The property whose one value tells objects apart, with each object's value. */
export function discriminatorOf(
  variants: Shape[],
  shapesOf: (sources: Source[]) => Shape[],
): { name: string; values: (string | number)[] } | undefined {
  for (const name of variants[0]?.properties.keys() ?? []) {
    const values = variants.flatMap(({ properties }) => {
      const choices = choicesOf(shapesOf(properties.get(name) ?? []));
      return choices && !choices.json && choices.options.length === 1
        ? choices.options.map(({ value }) => value)
        : [];
    });
    if (new Set(values.map(String)).size === variants.length) return { name, values };
  }
  return undefined;
}

/** The properties that every variant has from the same place, and requires alike. */
export function commonNames(variants: Shape[]): string[] {
  const [first] = variants;
  if (!first) return [];
  return [...first.properties.keys()].filter((name) =>
    variants.every(
      (other) =>
        sharesProperty(first, other, name) && other.required.includes(name) === first.required.includes(name),
    ),
  );
}

/** In "exactly one of a and b", the variant for a must not offer b. */
export function belongsToAnother(variant: Shape, variants: Shape[], name: string): boolean {
  if (!variant.exclusive || variant.required.includes(name)) return false;
  return variants.some((other) => other.required.includes(name) && sharesProperty(variant, other, name));
}

function sharesProperty(first: Shape, second: Shape, name: string): boolean {
  const [a = [], b = []] = [first.properties.get(name), second.properties.get(name)];
  return a.length === b.length && a.every(({ schema }, at) => schema === b[at]?.schema);
}

/** What a picker calls a variant. */
export function variantLabel(shape: Shape, common: string[] = []): string {
  const { title, name, type = '', values, required, properties } = shape;
  const own = (names: string[]) => names.filter((each) => !common.includes(each));
  const keys = own(own(required).length > 0 ? required : [...properties.keys()]);
  const described = keys.slice(0, 3).map(labelOfKey).join(', ');
  const kind = values ? 'From a list' : TYPE_NAMES.get(type);
  return inertText(title || (name && labelOfKey(name)) || kind || described || 'Other', 100);
}
