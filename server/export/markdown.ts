/** Text on one line, with nothing that Markdown would act on. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&#~$]/g, '\\$&')
    .trim();
}

/** Paragraphs and other blocks, without those that are `false` or empty. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** A block of code. */
export function fenced(language: string, ...lines: string[]): string {
  return [`\`\`\`${language}`, ...lines, '```'].join('\n');
}

/** A table, without the rows that are `false`. */
export function table(head: string[], rows: (string[] | false)[]): string {
  const all = [head, head.map(() => '---'), ...rows.filter((row) => row !== false)];
  return all.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
