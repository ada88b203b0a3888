/** How many lines a text has, with any line ends. Splitting a long one would take many times its size. */
export function lineCount(text: string): number {
  let count = 1;
  for (let at = 0; at < text.length; at++)
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) count++;
  return count;
}
