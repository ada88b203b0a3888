import { z } from 'zod';
import { isObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseExactJson } from '../../engine/http/exact-json.ts';
import { mediaKind } from '../../engine/http/media-types.ts';
import { refusal } from '../../import/refusal.ts';
import type { Body } from '../request-inputs.ts';
import { type Curl, splitAt } from './read-curl.ts';
import { decodedPairs, type Pair, schemaWithDefault, splitValues, typedPairs } from './read-values.ts';
import { hasVariable } from './shell-words.ts';
import { isSecret, type Vault } from './vault.ts';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
const NAMED_TEXT = /([\w-]+)["']?\s*[>:=]\s*["']?([^\s<"'&,]+)/g;

/** A command's body as inputs, and the fields of it that go to the connection. */
export function readData(curl: Curl, vault: Vault): { body?: Body; fixed?: Record<string, string> } {
  const inFields = (contentType: string, pairs: Pair[]) => {
    const { inputs, fixed } = splitValues(pairs, 'body', vault, curl.notes);
    return { body: { contentType, isRequired: true, fields: inputs }, fixed };
  };
  const asWhole = (contentType: string, value: unknown, name = 'body') => ({
    body: { contentType, isRequired: true, fields: [], whole: schemaWithDefault(name, value, curl.notes) },
  });

  if (curl.form.length > 0) return inFields(MULTIPART, typedPairs(curl.form.map(formField)));
  const text = curl.isGet ? '' : curl.data.join('&');
  if (!text) return {};

  const json = parseInput(z.unknown(), parseExactJson(text));
  const contentType = contentTypeOf(curl, typeof json === 'object');
  const kind = mediaKind(contentType);
  if (kind === 'multipart') return inFields(MULTIPART, typedPairs(multipartFields(text)));
  if (kind === 'form' && /^[^=&\s{[<]+=/.test(text)) return inFields(FORM, typedPairs(decodedPairs(text)));

  if (kind === 'json') {
    if (json === undefined)
      throw refusal(`The body is not valid JSON.${hasVariable(text) ? ' Put each variable in quotes.' : ''}`);
    if (JSON.stringify(json) !== JSON.stringify(JSON.parse(text)))
      curl.notes.push('The body has an integer too large to be kept exactly, so that is sent as text.');
    return isObject(json) ? inFields(contentType, Object.entries(json)) : asWhole(contentType, json);
  }

  const secret = [...text.matchAll(NAMED_TEXT)].find(([, name = '', value]) => isSecret(name, value));
  return asWhole(contentType, text, secret?.[1]);
}

/** Docs often leave the header out of a JSON request, where curl would call it a form. */
function contentTypeOf({ headers }: Curl, isJson: boolean): string {
  const named = headers.findLast(([name]) => /^content-type$/i.test(name.trim()))?.[1].trim();
  return named || (isJson ? 'application/json' : FORM);
}

function formField(field: string): [string, string] {
  const [name, value] = splitAt(field, '=');
  return [name, value.replace(/;type=[\w/+.-]+$/, '').replace(/^"(.*)"$/s, '$1')];
}

/** A browser copies a multipart body as it was sent. */
function multipartFields(text: string): [string, string][] {
  const [boundary = ''] = text.split(/\r?\n/, 1);
  return text.split(boundary).flatMap((part): [string, string][] => {
    const [, head = '', value = ''] = /^(.*?)\r?\n\r?\n(.*?)\r?\n$/s.exec(part) ?? [];
    if (/filename=/.test(head))
      throw refusal('The request uploads a file, whose content is not in the command.');
    const name = /\bname="([^"]*)"/.exec(head)?.[1];
    return name ? [[name, value]] : [];
  });
}
