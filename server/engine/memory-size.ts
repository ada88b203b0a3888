// Estimates of memory, by which stores bound themselves.

/** An object's header, or that of a text, with the pointer to it. */
const OBJECT_BYTES = 64;
const VALUE_BYTES = 24;

/** One character beyond Latin-1 makes every character of a text take two bytes. */
export function textBytes(text: string): number {
  return /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
}

/** Of parsed JSON, which may take twenty times the room of its text. */
export function valueBytes(value: unknown): number {
  let bytes = 0;
  const left = [value];
  while (left.length > 0) {
    const each = left.pop();
    if (typeof each !== 'object' || each === null) {
      bytes += VALUE_BYTES + (typeof each === 'string' ? textBytes(each) : 0);
      continue;
    }
    bytes += OBJECT_BYTES;
    if (Array.isArray(each)) for (const entry of each) left.push(entry);
    else for (const [key, entry] of Object.entries(each)) left.push(key, entry);
  }
  return bytes;
}
