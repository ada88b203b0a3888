import { parse } from 'yaml';
import { messageOf } from '#shared/error-message.ts';
import { asObject, isObject, type JsonObject, toText } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseExactJson } from '../../engine/http/exact-json.ts';
import { checkJsonSize } from '../../import/check-text-size.ts';
import { decodeText } from '../../import/decode-text.ts';
import { parseJson } from '../../import/json/parse-json.ts';
import { refusal } from '../../import/refusal.ts';
import { checkYamlSize } from './check-yaml-size.ts';

/** A description from the bytes of its file. Throws an `InputError` that says why they are not one. */
export function parseDescription(bytes: Uint8Array): { root: JsonObject; notes: string[] } {
  const { text, warnings } = decodeText(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!text.trim()) throw refusal('The description is empty.');
  if (/^\s*</.test(text))
    throw refusal('This is a web page or XML. Use the JSON or YAML file of the OpenAPI description.');

  if (/^\s*[[{]/.test(text)) checkJsonSize(text);
  const root = parseExactJson(text) ?? parseYaml(text);
  if (!isObject(root) || (root.openapi ?? root.swagger ?? root.swaggerVersion) === undefined) {
    const isPostman = '_postman_id' in asObject(asObject(root).info);
    throw refusal(
      isPostman
        ? 'This is a Postman collection. Convert it to OpenAPI first.'
        : 'This is not an OpenAPI description: it has no "openapi" or "swagger" version at its top.',
    );
  }

  const version = textOf(root.openapi ?? root.swagger ?? root.swaggerVersion);
  if (!/^[23](\.|$)/.test(version))
    throw refusal(`This description is of version "${version}". OpenAPI 2.0, 3.0 and 3.1 can be read.`);
  return { root, notes: warnings };
}

/** A value that should be text. YAML reads some texts as numbers. */
export function textOf(value: unknown): string {
  return typeof value === 'object' ? '' : toText(value).trim();
}

/** A value that should be a list. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Without what comes along from a page or an editor: a code fence, no-break spaces, and comments in JSON. */
function tidied(text: string): string {
  const plain = text
    .replace(/\r\n?/g, '\n')
    .replace(/^\s*```\w*\n(.*)```\s*$/s, '$1')
    .replace(/^[ \u00a0]*(?:-\u00a0)?(?:[\w"'$/{}.-]+:\u00a0)?/gm, (start) =>
      start.replaceAll('\u00a0', ' '),
    );
  return /^\s*(\{|\/\/)/.test(plain) ? plain.replace(/^[ \t]*\/\/.*/gm, '') : plain;
}

/** YAML also reads JSON with a comma too many. Aliases are shared, not copied, so every walk bounds itself. */
function parseYaml(written: string): unknown {
  const text = written.length > CALL_LIMITS.yamlBytes ? written : tidied(written);
  try {
    checkYamlSize(text);
    return parse(text, {
      schema: 'core',
      merge: true,
      uniqueKeys: false,
      maxAliasCount: -1,
      logLevel: 'error',
    });
  } catch (error) {
    // This throws too, and explains broken JSON better.
    if (/^\s*\{/.test(text)) parseJson(text);
    if (/call stack/.test(messageOf(error)))
      throw refusal('The description is nested too deeply to be read.');
    if (error instanceof InputError) throw error;
    throw refusal(`The description is not valid YAML: ${messageOf(error).replace(/:?\n.*/s, '')}.`);
  }
}
