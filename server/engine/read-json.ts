import { messageOf } from '#shared/error-message.ts';

/** Parses JSON as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function parseJsonBytes(bytes: Uint8Array, name: string): unknown {
  const text = decodeText(bytes, name);
  if (!text.trim()) throw new Error(`${name} is empty.`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`${name} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}

/** The text of such bytes. */
export function decodeText(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`, { cause });
  }
}

/** JSON starts with an ASCII character, so a zero among the first two bytes gives UTF-16 away. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}
