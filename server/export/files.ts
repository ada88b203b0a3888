/** Text by path, with forward slashes. */
export type Files = Record<string, string>;

/** A value as the text of a JSON file. */
export function jsonFile(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Lines as the text of a file, without those that are `false`. */
export function linesFile(...lines: (string | false)[]): string {
  return `${lines.filter((line) => line !== false).join('\n')}\n`;
}
