import { isObject, toText } from '#shared/json.ts';
import type { SourceOf } from '#shared/project/schema.ts';
import { percentEncode } from '#shared/text/percent-encode.ts';

export type Parameter = NonNullable<SourceOf<'http'>['parameters']>[number];

type Encode = (text: string) => string;

const DELIMITERS: Record<string, string> = { spaceDelimited: '%20', pipeDelimited: '|', tabDelimited: '%09' };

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
  if (style === 'json') return [`${percentEncode(name)}=${percentEncode(JSON.stringify(value))}`];
  if (style === 'deepObject') return deepPairs(name, value);

  const parts = partsOf(value, explode, percentEncode);
  if (explode) return isObject(value) ? parts : parts.map((part) => `${percentEncode(name)}=${part}`);
  return parts.length > 0 ? [`${percentEncode(name)}=${parts.join(DELIMITERS[style] ?? ',')}`] : [];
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
  if (typeof value !== 'object' || value === null)
    return [`${percentEncode(name)}=${percentEncode(toText(value))}`];
  return Object.entries(value).flatMap(([key, each]) => deepPairs(`${name}[${key}]`, each));
}
