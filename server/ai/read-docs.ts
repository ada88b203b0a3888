import { refuse } from '#shared/edits/edit.ts';
import { messageOf } from '#shared/error-message.ts';
import type { GuardedFetch } from '../engine/outbound/guarded-fetch.ts';

const MOST_LINKS = 8;
const MOST_CHARACTERS = 200_000;
const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };

export interface Docs {
  pages: { url: string; text: string }[];
  notes: string[];
}

/** The text of the pages that a prompt links to. Throws an `InputError` if one cannot be read. */
export async function readDocs(prompt: string, fetch: GuardedFetch, signal?: AbortSignal): Promise<Docs> {
  const links = [
    ...new Set(prompt.match(/https?:\/\/[^\s<>"'`]+/g)?.map((link) => link.replace(/[.,;:!?)\]]+$/, ''))),
  ];
  if (links.length > MOST_LINKS)
    refuse(`The prompt has ${links.length} links, and the limit is ${MOST_LINKS}`);

  const room = Math.floor(MOST_CHARACTERS / links.length);
  const notes: string[] = [];
  async function read(url: string) {
    const reply = await fetch(url, { signal }).catch((error) => refuse(messageOf(error)));
    const type = reply.headers.get('content-type') ?? 'text/plain';
    if (!reply.ok) refuse(`${url} answered ${reply.status}`);
    if (!/text|json|yaml|xml|octet-stream/.test(type)) refuse(`${url} is ${type}, not a page of text`);

    const text = type.includes('html') ? textOfHtml(await reply.text()) : await reply.text();
    if (text.length > room) notes.push(`Only the first ${room} characters of ${url} were read.`);
    return { url, text: text.slice(0, room) };
  }
  return { pages: await Promise.all(links.map(read)), notes };
}

/** Only a model reads it, so it need not be exact. Scripts go, since their nonces would defeat the cache. */
function textOfHtml(html: string): string {
  let skipped = '';
  const pieces = html.split(/(<\/?[a-z!][^<>]*>)/i).map((piece, at) => {
    if (at % 2 === 0) return skipped ? '' : piece;
    const [, closes, tag = ''] = /^<(\/?)(\w*)/.exec(piece.toLowerCase()) ?? [];
    if (closes && tag === skipped) skipped = '';
    else if (!closes && !skipped && /^(script|style|svg|noscript)$/.test(tag) && !piece.endsWith('/>'))
      skipped = tag;
    return /^(a|b|i|em|span|code|strong)$/.test(tag) ? '' : /^t[dh]$/.test(tag) ? ' ' : '\n';
  });

  const decode = (whole: string, name: string) =>
    name.startsWith('#')
      ? String.fromCodePoint(Math.min(Number(`0${name.slice(1)}`) || 32, 0x10ffff))
      : (ENTITIES[name] ?? whole);
  const lines = pieces
    .join('')
    .replace(/&(#\w{1,7}|lt|gt|amp|quot|apos|nbsp);/g, decode)
    .split('\n');
  return lines
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n');
}
