import type { Filled } from '#shared/connections/variables.ts';
import type { ConnectionOf } from '#shared/project/schema.ts';
import { clipped } from '../result-size.ts';
import { parseExactJson } from './exact-json.ts';
import { hideSecrets } from './hide-secrets.ts';
import { statusLine } from './read-reply.ts';
import { replyText } from './reply-text.ts';

type Api = Filled<ConnectionOf<'api'>>;

const MOST_WORDS_LENGTH = 2000;

/** What to say of a reply that is not a success: its status, the API's own words, and what may help. */
export async function failureText(reply: Response, api: Api): Promise<string> {
  const contentType = reply.headers.get('content-type') ?? '';
  const body = replyText(Buffer.from(await reply.arrayBuffer()), contentType);
  // Hidden first, so that no secret is cut in two and missed.
  const words = clipped(hideSecrets(wordsOf(body, contentType), api), MOST_WORDS_LENGTH);

  const summary = `“${api.name}” answered ${statusLine(reply.status)}${words ? `: ${words}` : '.'}`;
  return [summary, adviceOn(reply, api)].filter(Boolean).join('\n');
}

function wordsOf(body: string, contentType: string): string {
  const value = parseExactJson(body);
  if (value !== undefined) return JSON.stringify(value);
  if (!/html/i.test(contentType)) return body.trim();
  return body
    .slice(0, 50_000)
    .replace(/<(script|style)\b.*?(<\/\1>|$)|<[^<>]*>/gis, ' ')
    .replace(/\s+/g, ' ')
    .trim();
}

function adviceOn({ status, headers }: Response, { variables = {} }: Api): string | undefined {
  const wait = headers.get('retry-after');
  if (status !== 401 && status !== 403)
    return wait && /^\d+$/.test(wait) ? `Try again in ${wait} seconds.` : undefined;

  const names = Object.keys(variables);
  const unset = names.filter((name) => !variables[name]);
  if (unset.length > 0) return `It may need a credential. Not set in the environment: ${unset.join(', ')}.`;
  return names.length > 0 ? `Check the value of ${names.join(', ')}.` : undefined;
}
