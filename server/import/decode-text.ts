import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessCodePage } from './guess-code-page.ts';
import { lineCount } from './line-count.ts';
import { refusal } from './refusal.ts';

export interface Decoded {
  text: string;
  encoding: string;
  warnings: string[];
}

/** UTF-32 comes first, since its little-endian mark starts like that of UTF-16. */
const MARKS = Object.entries({
  'utf-32le': 'fffe0000',
  'utf-32be': '0000feff',
  'utf-16le': 'fffe',
  'utf-16be': 'feff',
  'utf-8': 'efbbbf',
});

const UTF8_CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const UTF8_OR_BYTE = new RegExp(`${UTF8_CHARACTER.source}|.`, 'gs');
const CUT_OFF = 'The file ends in the middle of a character, so it is cut off. Save or download it again.';

/** A file's text, in the encoding that it marks, that the user chose, or that its bytes suggest. */
export function decodeText(bytes: Buffer, chosen?: string): Decoded {
  if (chosen && !iconv.encodingExists(chosen))
    throw refusal(`There is no encoding “${chosen}”. Use a name such as utf-8, windows-1252 or shift_jis.`);

  const start = bytes.toString('hex', 0, 4);
  const [marked] = MARKS.find(([, mark]) => start.startsWith(mark)) ?? [];
  // Programs do put a UTF-8 mark in front of other encodings.
  if (marked === 'utf-8' && !isUtf8(bytes)) return decodeText(bytes.subarray(3), chosen);

  const known = marked ?? chosen ?? wideEncodingOf(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (!known) return decodeLegacy(bytes);
  if (/^utf-?(16|32)/i.test(known) && bytes.length % 2 === 1) throw refusal(CUT_OFF);

  const text = decode(bytes, known);
  const bad = text.indexOf('\uFFFD');
  const line = bad < 0 ? 0 : lineCount(text.slice(0, bad));
  const warning = `Line ${line} has a character that is lost, or is not valid in ${known}. It shows as “\uFFFD”.`;
  return { text, encoding: known, warnings: line ? [warning] : [] };
}

/** DOS ends a file with Ctrl-Z, and some programs pad one with zeros. */
function decode(bytes: Buffer, encoding: string): string {
  const text = iconv.decode(bytes, encoding);
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}

/** In any script, the delimiters, digits and line ends of UTF-16 have a zero byte on the same side. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const count = { 'utf-16le': 0, 'utf-16be': 0, zeros: 0 };
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at] === 0 && sample[at + 1] === 0) count.zeros++;
    else if (sample[at + 1] === 0) count['utf-16le']++;
    else if (sample[at] === 0) count['utf-16be']++;
  }

  const [side, other] =
    count['utf-16le'] > count['utf-16be']
      ? (['utf-16le', 'utf-16be'] as const)
      : (['utf-16be', 'utf-16le'] as const);
  if (count[side] < sample.length / 50 || count[side] <= count[other] * 3) return undefined;
  return count.zeros >= sample.length / 4 - 1 ? side.replace('16', '32') : side;
}

function decodeLegacy(bytes: Buffer): Decoded {
  const raw = bytes.toString('latin1');
  const rest = raw.replace(UTF8_CHARACTER, ' ');
  const strays = countOf(rest, /[\x80-\xff]/g);

  // A stray byte, or rows that another program appended. By chance, a little of any code page is valid UTF-8.
  const isMixed = countOf(raw, UTF8_CHARACTER) >= strays;
  if (isMixed && strays < 4 && /[\xc2-\xf4][\x80-\xbf]{0,2}$/.test(rest.slice(-3))) throw refusal(CUT_OFF);

  const { encoding, example } = guessCodePage(isMixed ? rest : raw);
  const advice = `read as ${encoding}, which gives ${example}. If that is wrong, choose the encoding.`;
  if (!isMixed)
    return { text: decode(bytes, encoding), encoding, warnings: [`The file is not UTF-8. It is ${advice}`] };

  const text = raw.replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, 'latin1');
    return isUtf8(piece)
      ? piece.toString()
      : run.replace(UTF8_OR_BYTE, (one) =>
          decode(Buffer.from(one, 'latin1'), one.length > 1 ? 'utf-8' : encoding),
        );
  });
  return { text, encoding: 'utf-8', warnings: [`Some characters are not UTF-8. They are ${advice}`] };
}

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  for (const _ of text.matchAll(pattern)) count++;
  return count;
}
