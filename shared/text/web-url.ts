/** Whether text is an http or https address. Nothing else is ever opened. */
export function isWebUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}
