import { getAt } from '../bindings/path.ts';
import type { DraftNode } from '../starters/draft.ts';

const CAPTION_PROPS = ['label', 'title', 'text', 'alt', 'items', 'tool'];

/** A node's own words, by which people know it. Empty if it has none. */
export function captionOf({ type, props }: DraftNode): string {
  const names = type === 'Metric' ? ['title'] : CAPTION_PROPS;
  const words = names.map((name) => getAt(props, [name])).find((value) => typeof value === 'string' && value);
  return String(words ?? '').slice(0, 80);
}
