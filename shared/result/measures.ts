import { wordsOfKey } from '../text/label-of-key.ts';

const NAMING =
  /^(i?ids?|pid|number|no|nr|code|year|zip|port|version|index|status|page|offset|limit|line|at|timestamp|created|updated|lat|latitude|lon|lng|longitude)$/;

/** Whether a number under this key is an amount. Others name or place something, and are shown as they are. */
export function isMeasureName(key: string): boolean {
  return !NAMING.test(wordsOfKey(key).at(-1) ?? '');
}
