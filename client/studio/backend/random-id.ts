/** Hexadecimal digits from the browser's random source. `randomUUID` is missing on plain-http addresses. */
export function randomId(bytes: number): string {
  const values = crypto.getRandomValues(new Uint8Array(bytes));
  return Array.from(values, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
