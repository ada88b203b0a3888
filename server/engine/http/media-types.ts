/** How a body of some content type is written and read. */
export type MediaKind = 'json' | 'form' | 'multipart' | 'text' | 'binary';

/** The kind of a content type, whatever its parameters. */
export function mediaKind(contentType: string): MediaKind {
  const type = bareType(contentType);
  if (/[/+]json$|\/x-amz-json/.test(type)) return 'json';
  if (type === 'application/x-www-form-urlencoded') return 'form';
  if (type === 'multipart/form-data') return 'multipart';
  return /^text\/|[/+-](xml|yaml|ndjson|jsonl|javascript|graphql|sql|csv)$/.test(type) ? 'text' : 'binary';
}

/** `Text/HTML; charset=utf-8` gives `text/html`. */
export function bareType(contentType: string): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}
