/** `encodeURIComponent`, but half of a surrogate pair, as in text that was cut short, does not throw. */
export function percentEncode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD'));
}
