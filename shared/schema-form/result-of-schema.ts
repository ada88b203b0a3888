import { asObject, type JsonObject } from '../json.ts';
import { LIMITS } from '../limits.ts';
import type { PropsOf } from '../project/schema.ts';
import { RESULT_PARTS } from '../resource/add-ons.ts';
import { isMeasureName } from '../result/measures.ts';
import { labelOfKey } from '../text/label-of-key.ts';
import type { Source } from './merge-shapes.ts';
import { rootSource, shapesOf } from './shapes.ts';
import { inertText } from './words.ts';

type Props = PropsOf<'Result'>;
type Part = (typeof RESULT_PARTS)[number];

/** Past this many values, a schema is taken to allow anything. */
const MOST_VISITS = 2000;

/** A string under any other name is a name, a code or the like, and not a document. */
const PROSE =
  /^$|content|text|body|result|output|description|summary|markdown|message|answer|report|note|readme|data/i;

/** What a Result takes from an output schema: labels, formats, and the parts that it will never need. */
export function resultOfSchema(schema: JsonObject): Props {
  const needed = new Set<Part>();
  const fields = new Map<string, NonNullable<Props['fields']>[number]>();
  const need = (...parts: readonly Part[]) => parts.forEach((part) => void needed.add(part));
  let visits = 0;

  function visit(sources: Source[], keys: string[], inList: boolean) {
    if (++visits > MOST_VISITS) return need(...RESULT_PARTS);
    const name = keys.at(-1) ?? '';

    for (const { type, keywords, values, properties, items } of shapesOf(sources, schema)) {
      const isMarkdown = keywords.contentMediaType === 'text/markdown' || keywords.format === 'markdown';
      describe(keys, asObject(sources[0]?.schema).title, isMarkdown);

      if (values) continue;
      if (!type || (type === 'object' && properties.size === 0)) need(...RESULT_PARTS);
      if (type === 'array' || (inList && type === 'object')) need('Table');
      if (inList && /number|integer/.test(type ?? '') && isMeasureName(name)) need('Chart');
      if (type === 'string' && (isMarkdown || (!keywords.format && PROSE.test(name)))) need('Markdown');
      // A lone string is often JSON that was never described.
      if (type === 'string' && keys.length === 1 && Object.keys(asObject(schema.properties)).length === 1)
        need('Table');

      if (type === 'array') visit(items, keys, true);
      for (const [key, inner] of properties) visit(inner, [...keys, key], inList);
    }
  }

  function describe(keys: string[], title: unknown, isMarkdown: boolean) {
    const path = keys.join('.');
    const own = inertText(title, 200);
    const label = own.toLowerCase() === labelOfKey(keys.at(-1) ?? '').toLowerCase() ? '' : own;
    if (path && !fields.has(path) && (label || isMarkdown))
      fields.set(path, { path, ...(label && { label }), ...(isMarkdown && { format: 'markdown' }) });
  }

  visit([rootSource(schema)], [], false);
  const without = RESULT_PARTS.filter((part) => !needed.has(part));
  return {
    ...(without.length > 0 && { without }),
    ...(fields.size > 0 && { fields: [...fields.values()].slice(0, LIMITS.options) }),
  };
}
