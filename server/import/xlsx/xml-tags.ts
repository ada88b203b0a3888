const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The attributes of a tag, by their names without a prefix. */
export type Attributes = Map<string, string>;

/** The attributes of each tag with this name, whatever its prefix. It is enough for a workbook's flat lists. */
export function tagsNamed(xml: string, name: string): Attributes[] {
  const tag = new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`, 'g');
  return [...xml.matchAll(tag)].map(([, attributes = '']) => {
    const pairs = attributes.matchAll(/[\s:](\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
    return new Map([...pairs].map(([, key = '', double, single = '']) => [key, unescaped(double ?? single)]));
  });
}

/** What stands inside the first element with this name. */
export function insideOf(xml: string, name: string): string {
  const start = xml.search(new RegExp(`<(?:\\w+:)?${name}[\\s>]`));
  const end = xml.search(new RegExp(`</(?:\\w+:)?${name}>`));
  return start < 0 || end < 0 ? '' : xml.slice(start, end);
}

function unescaped(text: string): string {
  return text.replace(
    /&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/g,
    (_, code?: string, name = '') =>
      code ? String.fromCodePoint(Number(code.replace('x', '0x'))) : (ENTITIES[name] ?? ''),
  );
}
