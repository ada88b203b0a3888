import { isUtf8 } from 'node:buffer';

const MARKS = Object.entries({ efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' });
const CHARSET = /charset\s*=\s*["']?([\w.:-]+)/i;
const DECLARED = /<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w.:-]+)/i;

/** A reply's text, in the encoding that it marks, that its header names, or that it declares. */
export function replyText(bytes: Buffer, contentType: string): string {
  const start = bytes.toString('hex', 0, 3);
  const named =
    MARKS.find(([mark]) => start.startsWith(mark))?.[1] ??
    CHARSET.exec(contentType)?.[1] ??
    (/xml|html/i.test(contentType) ? DECLARED.exec(bytes.toString('latin1', 0, 1024))?.[1] : undefined);

  const decoder = decoderOf(named) ?? new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252');
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decoderOf(label: string | undefined) {
  try {
    return label ? new TextDecoder(label) : undefined;
  } catch {
    return undefined;
  }
}
