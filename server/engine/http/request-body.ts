import { isObject, toText } from '#shared/json.ts';
import { mediaKind } from './media-types.ts';
import { type Parameter, pairsOf } from './styles.ts';

/** A parameter, and the value that a call gives it. */
export type Given = [parameter: Parameter, value: unknown];

const DATA_URL = /^data:([^,]*);base64,/;

/** A body that is one argument. */
export function wholeBody(contentType: string, value: unknown): RequestInit['body'] {
  const kind = mediaKind(contentType);
  if (kind === 'json') return JSON.stringify(value);
  if (kind === 'binary') return fileOf(value);
  if (kind === 'text' || !isObject(value)) return toText(value);

  const fields = Object.entries(value).map(
    ([name, each]): Given => [{ name, in: 'body', style: isObject(each) ? 'deepObject' : 'form' }, each],
  );
  return fieldsBody(contentType, fields);
}

/** A body made of named fields. */
export function fieldsBody(contentType: string, fields: Given[]): RequestInit['body'] {
  const kind = mediaKind(contentType);
  if (kind === 'form') return fields.flatMap((field) => pairsOf(...field)).join('&');
  if (kind === 'multipart') return multipart(fields);
  return JSON.stringify(Object.fromEntries(fields.map(([{ name }, value]) => [name, value])));
}

function multipart(fields: Given[]): FormData {
  const form = new FormData();
  for (const [{ name, style, explode }, value] of fields) {
    if (value === null) continue;
    if (style === 'json') form.append(name, JSON.stringify(value));
    else if (style === 'file') for (const each of [value].flat()) appendFile(form, name, fileOf(each));
    else if (explode === false) form.append(name, [value].flat().map(toText).join(','));
    else for (const each of [value].flat()) form.append(name, toText(each));
  }
  return form;
}

/** Many servers judge an upload by the end of its name. */
function appendFile(form: FormData, name: string, file: Blob): void {
  const subtype = /\/([a-z\d]{2,5})(?:[+;]|$)/.exec(file.type)?.[1];
  form.append(name, file, subtype ? `file.${subtype.replace('plain', 'txt')}` : 'file');
}

/** JSON has no bytes, so a file comes as its text or as a `data:` URL. */
function fileOf(value: unknown): Blob {
  const text = toText(value);
  const [prefix, type] = DATA_URL.exec(text) ?? [];
  return prefix ? new Blob([Buffer.from(text.slice(prefix.length), 'base64')], { type }) : new Blob([text]);
}
