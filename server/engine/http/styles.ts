import { isObject, toText } from '#shared/json.ts';
import type { SourceOf } from '#shared/project/schema.ts';

export type Parameter = NonNullable<SourceOf<'http'>['parameters']>[number];

type Encode = (text: string) => string;

const DELIMITERS: Record<string, string> = { spaceDelimited: '%20', pipeDelimited: '|', tabDelimited: '%09' };

/** Percent-encoding that does not throw on half of a surrogate pair. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
}

/** A value as it stands in a path or a header. Only the delimiters escape `write`. */
export function inlineText({ name, style, explode }: Parameter, value: unknown, write: Encode): string {
  if (style === 'json') return write(JSON.stringify(value));

  const parts = partsOf(value, explode ?? false, write);
  if (style === 'label') return `.${parts.join(explode ? '.' : ',')}`;
  if (style !== 'matrix') return parts.join(DELIMITERS[style ?? ''] ?? ',');

  if (!explode) return `;${write(name)}=${parts.join(',')}`;
  return parts.map((part) => (isObject(value) ? `;${part}` : `;${write(name)}=${part}`)).join('');
}

/** A value as the encoded `name=value` pairs of a query, a form or cookies. */
export function pairsOf(parameter: Parameter, value: unknown): string[] {
  const { name, style = 'form', explode = style === 'form' } = parameter;
  if (value === null) return [];
  if (style === 'json') return [`${encode(name)}=${encode(JSON.stringify(value))}`];
  if (style === 'deepObject') return deepPairs(name, value);

  const parts = partsOf(value, explode, encode);
  if (explode) return isObject(value) ? parts : parts.map((part) => `${encode(name)}=${part}`);
  return parts.length > 0 ? [`${encode(name)}=${parts.join(DELIMITERS[style] ?? ',')}`] : [];
}

function partsOf(value: unknown, explode: boolean, write: Encode): string[] {
  if (!isObject(value)) return [value].flat().map((each) => write(toText(each)));
  return Object.entries(value).flatMap(([key, each]) =>
    explode
      ? [each].flat().map((item) => `${write(key)}=${write(toText(item))}`)
      : [write(key), write(toText(each))],
  );
}

function deepPairs(name: string, value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [`${encode(name)}=${encode(toText(value))}`];
  return Object.entries(value).flatMap(([key, each]) => deepPairs(`${name}[${key}]`, each));
}
