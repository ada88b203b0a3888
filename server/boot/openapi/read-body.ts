import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import { type MediaKind, mediaKind } from '../../engine/http/media-types.ts';
import type { Parameter } from '../../engine/http/styles.ts';
import type { Body, Input } from '../request-inputs.ts';
import { convertSchema } from './convert-schema.ts';
import { hasType } from './keywords.ts';
import { listOf, textOf } from './parse-description.ts';
import { type Declared, inputOf, styleOf } from './read-parameters.ts';
import { followed, type Reading } from './references.ts';

const PREFERRED: MediaKind[] = ['json', 'form', 'multipart', 'text', 'binary'];
const FILE_HELP = 'A file: its text, or a data: URL in base64.';

/** The body of an operation of any version, if it has one. */
export function readBody(operation: JsonObject, declared: Declared[], reading: Reading): Body | undefined {
  const consumes = listOf(operation.consumes ?? reading.root.consumes).map(textOf);
  const form = declared.filter((each) => each.in === 'formData');
  if (form.length > 0) return formBody(form, consumes, reading);

  const old = declared.find((each) => each.in === 'body');
  if (old) {
    const types = consumes.length > 0 ? consumes : ['application/json'];
    return bodyOf({ ...old, content: Object.fromEntries(types.map((type) => [type, old])) }, reading);
  }

  if (operation.requestBody === undefined || operation.requestBody === null) return undefined;
  if (!isObject(operation.requestBody)) throw new Error('Its request body is not an object.');
  return bodyOf(followed(operation.requestBody, reading) ?? { content: { 'application/json': {} } }, reading);
}

function formBody(form: Declared[], consumes: string[], reading: Reading): Body {
  const fields = form.map((each) => asUpload(inputOf(each, 'body', reading)));
  const kinds = consumes.map(mediaKind);
  const isMultipart = fields.some(isUpload) || (kinds.includes('multipart') && !kinds.includes('form'));
  const contentType = isMultipart ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  return { contentType, isRequired: false, fields };
}

function bodyOf({ content, required, description }: JsonObject, reading: Reading): Body | undefined {
  const offers = Object.entries(asObject(content)).map(([type, written]) => {
    const media = asObject(written);
    const schema = convertSchema(media.schema, 'request', reading);
    return { contentType: concreteType(type, schema), schema, encoding: asObject(media.encoding) };
  });
  const [best] = offers.sort((a, b) => rankOf(a.contentType) - rankOf(b.contentType));
  if (!best) return undefined;

  const { contentType, schema, encoding } = best;
  const kind = mediaKind(contentType);
  const body = { contentType, isRequired: required === true, fields: [] };
  const about = textOf(description).slice(0, 500) || textOf(schema.description);
  const described = (help = '') => (about || help ? { description: `${about} ${help}`.trim() } : {});

  if (kind === 'binary')
    return { ...body, whole: { type: 'string', format: 'binary', ...described(FILE_HELP) } };
  if (kind === 'text') {
    const rules = hasType(schema, 'string') ? schema : { type: 'string' };
    return { ...body, whole: { ...rules, ...described(`Sent as ${contentType}.`) } };
  }
  // A form's files and encodings are named by field, so it stays in fields even if it allows others.
  if (!schema.properties || schema.anyOf || (kind === 'json' && schema.additionalProperties))
    return { ...body, whole: { ...schema, ...described() } };

  const fields = Object.entries(asObject(schema.properties)).map(([name, child]): Input => {
    const style = kind === 'json' ? {} : fieldStyle(asObject(child), asObject(encoding[name]));
    const isRequired = body.isRequired && listOf(schema.required).includes(name);
    return { parameter: { name, in: 'body', ...style }, schema: asObject(child), isRequired };
  });
  return { ...body, fields: kind === 'multipart' ? fields.map(asUpload) : fields };
}

/** A request cannot have a wildcard in its type, and bytes are not JSON whatever the description says. */
function concreteType(type: string, schema: JsonObject): string {
  const isVague = type.includes('*') || !type.includes('/');
  if (schema.format === 'binary' && (isVague || mediaKind(type) === 'json'))
    return 'application/octet-stream';
  if (!isVague) return type;
  if (type.startsWith('text/')) return 'text/plain';
  return /^(image|audio|video)\//.test(type) ? 'application/octet-stream' : 'application/json';
}

function rankOf(contentType: string): number {
  return contentType === 'application/json' ? -1 : PREFERRED.indexOf(mediaKind(contentType));
}

function fieldStyle(schema: JsonObject, encoding: JsonObject): Pick<Parameter, 'style' | 'explode'> {
  const named = styleOf(encoding);
  if (Object.keys(named).length > 0) return named;
  const isJson =
    hasType(schema, 'object') || (/json/.test(textOf(encoding.contentType)) && !hasType(schema, 'string'));
  return isJson ? { style: 'json' } : {};
}

function isUpload({ schema }: Input): boolean {
  return schema.format === 'binary' || asObject(schema.items).format === 'binary';
}

function asUpload(input: Input): Input {
  if (!isUpload(input)) return input;
  const description = `${textOf(input.schema.description)} ${FILE_HELP}`.trim();
  return {
    ...input,
    parameter: { ...input.parameter, style: 'file' },
    schema: { ...input.schema, description },
  };
}
