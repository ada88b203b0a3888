/** `Café orders!` gives `cafe_orders`. Text with no Latin letter or digit gives the fallback. */
export function slug(text: string, fallback: string, maxLength = 40): string {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}|['’]/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
  const words = plain.match(/[a-z0-9]+/g) ?? [];
  return words.join('_').slice(0, maxLength).replace(/_$/, '') || fallback;
}

/** The name itself if it is free, or else with the first free number after it. */
export function uniqueName(name: string, taken: ReadonlySet<string>, separator = '_'): string {
  let candidate = name;
  for (let count = 2; taken.has(candidate); count++) candidate = `${name}${separator}${count}`;
  return candidate;
}

/** Whether `name` is `base`, or `base` as `uniqueName` numbers it. */
export function isNumbered(name: string, base: string): boolean {
  return name === base || name.replace(/_\d+$/, '') === base;
}

/** A project's name as hosts, packages and files want it: `Café orders` gives `cafe-orders`. */
export function serverName(projectName: string): string {
  return slug(projectName, 'mcp_server').replaceAll('_', '-');
}

/** The name of a copy, kept within the length that names may have. */
export function copyName(name: string, maxLength: number): string {
  const suffix = ' (copy)';
  return name.slice(0, maxLength - suffix.length) + suffix;
}

/** A title from a file's name: `seattle-weather.csv` gives `Seattle weather`. */
export function titleOfFile(path: string): string {
  const stem = (path.split(/[/\\]/).at(-1) ?? '').replace(/\.[a-z]\w{1,5}$/i, '');
  const words = stem
    .replace(/[\s_]+|(?<!\d)-|-(?!\d)/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || 'Data';
}
