import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { HEADER_NAME } from '../../engine/http/build-request.ts';
import { placeholdersOf } from '../../engine/http/parameters.ts';
import type { Parameter } from '../../engine/http/styles.ts';
import type { Input } from '../request-inputs.ts';
import { convertSchema } from './convert-schema.ts';
import { isSamePlace } from './credentials.ts';
import { hasType } from './keywords.ts';
import type { Operation } from './operations.ts';
import { textOf } from './parse-description.ts';
import { followed, type Reading } from './references.ts';

/** A parameter as its description has it. */
export type Declared = JsonObject & { name: string; in: string };

const PLACES = ['path', 'query', 'header', 'cookie'] as const;
const STYLES = [
  'simple',
  'label',
  'matrix',
  'form',
  'spaceDelimited',
  'pipeDelimited',
  'deepObject',
] as const;
const COLLECTIONS = new Map<unknown, Parameter['style']>([
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
  ['tsv', 'tabDelimited'],
]);
/** The request sets these itself. */
const OWN_HEADERS =
  /^(accept|accept-encoding|content-type|content-length|transfer-encoding|connection|host)$/i;

/** The parameters of an operation and of its path. Throws if one is malformed. */
export function declaredParameters({ item, written }: Operation, reading: Reading): Declared[] {
  const all = [item.parameters ?? [], asObject(written).parameters ?? []].flatMap((list) => {
    if (!Array.isArray(list)) throw new Error('Its parameters are not a list.');
    return list.flatMap((each) => checked(each, reading) ?? []);
  });
  return all.filter((each) => all.findLast((other) => isSamePlace(each, other)) === each);
}

function checked(written: unknown, reading: Reading): Declared | undefined {
  if (!isObject(written)) throw new Error('One of its parameters is not an object.');
  const parameter = followed(written, reading);
  if (!parameter) return undefined;

  const name = textOf(parameter.name);
  const place = textOf(parameter.in).toLowerCase().replace('formdata', 'formData');
  if (!name && place !== 'body') throw new Error('One of its parameters has no name.');
  if (![...PLACES, 'body', 'formData'].includes(place))
    throw new Error(
      `Its parameter "${name}" does not say where it goes: in the path, query, header or cookie.`,
    );
  if (place === 'header' && !HEADER_NAME.test(name))
    throw new Error(`"${name}" cannot be the name of a header.`);
  return { ...parameter, name, in: place };
}

/** The inputs for a path and its parameters. The path says which of its own there are, since lists often do not. */
export function parameterInputs(path: string, declared: Declared[], reading: Reading): Input[] {
  const inPath = placeholdersOf(path).map(
    (name): Declared =>
      declared.find((each) => each.in === 'path' && each.name === name) ?? {
        name,
        in: 'path',
        type: 'string',
      },
  );
  const others = declared.filter(
    ({ in: place, name }) => place !== 'path' && !(place === 'header' && OWN_HEADERS.test(name)),
  );

  return [...inPath, ...others].flatMap((each) => {
    const place = PLACES.find((known) => known === each.in);
    return place ? inputOf(each, place, reading) : [];
  });
}

/** In 2.0 a parameter is its own schema. */
export function inputOf(declared: Declared, place: Parameter['in'], reading: Reading): Input {
  const { name, description, deprecated, content } = declared;
  const [media] = Object.values(asObject(content)).map(asObject);
  const written = media?.schema ?? declared.schema ?? declared;
  const example = declared.example ?? followed(Object.values(asObject(declared.examples))[0], reading)?.value;
  const about = Object.entries({ description, deprecated, example }).filter(
    ([, value]) => value !== undefined,
  );
  const schema = convertSchema({ allOf: [written], ...Object.fromEntries(about) }, 'request', reading);

  const isJson = /json/.test(Object.keys(asObject(content))[0] ?? '');
  const isOldList = written === declared && hasType(schema, 'array');
  const style = isJson
    ? { style: 'json' as const }
    : isOldList
      ? collectionStyle(declared)
      : styleOf(declared);
  return {
    parameter: { name, in: place, ...style },
    schema,
    isRequired: place === 'path' || declared.required === true,
  };
}

/** The style that a parameter, or the encoding of a form's field, names. */
export function styleOf({ style, explode }: JsonObject): Pick<Parameter, 'style' | 'explode'> {
  const known = STYLES.find((each) => each === style);
  return { ...(known && { style: known }), ...(typeof explode === 'boolean' && { explode }) };
}

function collectionStyle({ collectionFormat }: JsonObject): Pick<Parameter, 'style' | 'explode'> {
  const style = COLLECTIONS.get(collectionFormat);
  return { ...(style && { style }), explode: collectionFormat === 'multi' };
}
