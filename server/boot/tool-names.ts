import { slug, uniqueName } from '#shared/text/names.ts';
import { legalName } from './input-names.ts';

/** Hosts allow 64 characters, and put the server's name in front. */
const MOST_LENGTH = 48;

/** A free tool name from an operation's id, or else from its method and path. It is added to `taken`. */
export function claimToolName(method: string, path: string, id = '', taken = new Set<string>()): string {
  const isRoute = /^[A-Z]+[:\s]*\//.test(id);
  const whole =
    (isRoute ? slug(id, '', Infinity) : legalName(id, /[^\w-]+/g)) ||
    slug(`${method} ${path}`, 'call', Infinity);

  const short = shortened(whole, MOST_LENGTH);
  const name = taken.has(short) ? uniqueName(shortened(whole, MOST_LENGTH - 5), taken) : short;
  taken.add(name);
  return name;
}

/** Long names tend to start with the verb, and to differ at the end. */
function shortened(name: string, length: number): string {
  if (name.length <= length) return name;
  const head = name.slice(0, 16).replace(/(?<=.{3})[_-][^_-]*$/, '');
  const tail = name.slice(head.length + 1 - length).replace(/^[^_-]{0,12}[_-]/, '');
  return `${head}_${tail}`;
}
