import type { Source } from './schema.ts';

/** Whether a source is another server, an API or a script, whose tool exists apart from any view. */
export function isOutside({ type }: Source): boolean {
  return type === 'http' || type === 'upstream' || type === 'script';
}
