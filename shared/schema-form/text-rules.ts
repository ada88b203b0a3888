import { compilePattern } from '../form/read-field.ts';
import { isSlowPattern } from '../form/slow-pattern.ts';
import type { JsonObject } from '../json.ts';
import type { PropsOf } from '../project/schema.ts';
import { wordsOfKey } from '../text/label-of-key.ts';
import { countOf } from './number-rules.ts';
import { inertText } from './words.ts';

type Rules = Omit<PropsOf<'Field'>, 'name' | 'label'>;

const OCTET = '(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const HOST_PART = '[a-zA-Z\\d]([a-zA-Z\\d-]{0,61}[a-zA-Z\\d])?';

/** The formats with no input of their own: a pattern, and an example to show. */
const PATTERNS = new Map<unknown, [string, string]>([
  ['uri', ['[a-zA-Z][a-zA-Z\\d+.-]*:\\S+', 'https://example.com']],
  ['uuid', ['[\\da-fA-F]{8}(-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}', '123e4567-e89b-12d3-a456-426614174000']],
  ['time', ['([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)', '14:30:00Z']],
  ['duration', ['P(?=.)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+S)?)?|P\\d+W', 'P1DT2H']],
  ['ipv4', [`${OCTET}(\\.${OCTET}){3}`, '192.0.2.1']],
  ['ipv6', ['[\\da-fA-F]{0,4}(:[\\da-fA-F.]{0,15}){2,7}', '2001:db8::1']],
  ['hostname', [`${HOST_PART}(\\.${HOST_PART})*\\.?`, 'example.com']],
  ['byte', ['([A-Za-z\\d+/]{4})*([A-Za-z\\d+/]{2}==|[A-Za-z\\d+/]{3}=)?', 'SGVsbG8=']],
]);

const LONG_TEXT =
  /^(body|contents?|description|text|notes?|comment|sql|script|prompt|markdown|html|diff|patch)$/;

/** The field for a string. It has `sendEmpty` if the schema accepts an empty one. */
export function textRules(name: string, keywords: JsonObject): Rules {
  const { format } = keywords;
  if (format === 'date') return { input: 'date' };
  if (format === 'date-time') return { input: 'datetime', zoned: true };

  const [shape, example] = PATTERNS.get(format) ?? [];
  const written = wholePattern(keywords.pattern);
  // The tool still applies one that could freeze the view.
  const isSlow = written !== undefined && isSlowPattern(written);
  const own = isSlow ? undefined : written;
  const pattern = own && shape ? `(?=(?:${own})$)(?:${shape})` : (own ?? shape);
  const [given] = [keywords.examples ?? keywords.example].flat();
  const placeholder =
    inertText(given, 100) || example || (written && inertText(`Must match ${keywords.pattern}`, 100));
  const minLength = countOf(keywords.minLength);
  const rules = { pattern, placeholder, minLength, maxLength: countOf(keywords.maxLength) };
  if (format === 'email') return { input: 'email', ...rules };
  if (format === 'url') return { input: 'url', ...rules };

  const lastWord = wordsOfKey(name).at(-1) ?? '';
  const isLong = !pattern && (rules.maxLength ?? Infinity) > 200 && LONG_TEXT.test(lastWord);
  const isSecret = format === 'password' || /^pass(word|phrase)$/.test(lastWord);
  const input = isSecret ? 'password' : isLong ? 'textarea' : 'text';
  const takesEmpty = !minLength && !isSlow && (!pattern || compilePattern(pattern)?.test(''));
  return { input, ...rules, sendEmpty: takesEmpty || undefined };
}

/** A schema's pattern may match any part, and a field's must match the whole. One in another dialect is left to the tool. */
function wholePattern(pattern: unknown): string | undefined {
  if (typeof pattern !== 'string' || /\\[AZz]|\[\[:/.test(pattern) || !compilePattern(pattern))
    return undefined;
  return /^\^[^|]*[^\\]\$$/.test(pattern) ? pattern : `[\\s\\S]*?(?:${pattern})[\\s\\S]*`;
}
