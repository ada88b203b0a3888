import { uniqueName } from '#shared/text/names.ts';

/** Hosts allow 64 characters, and a number may have to go on the end. */
const MOST_LENGTH = 60;

/** A free key that every host accepts, for what an API calls `name`. It is added to `taken`. */
export function claimInput(name: string, place: string, taken: Set<string>): string {
  const plain = /^[\w.-]{1,64}$/.test(name)
    ? name
    : legalName(name, /[^\w.-]+/g).slice(0, MOST_LENGTH) || 'value';
  // Validators find `constructor` and its like in every object.
  const isFree = !taken.has(plain) && !(plain in Object.prototype);
  const key = isFree ? plain : uniqueName(`${place}_${plain}`.slice(0, MOST_LENGTH), taken);
  taken.add(key);
  return key;
}

/** A name without accents, and with `_` for each run of what is illegal in it. */
export function legalName(name: string, illegal: RegExp): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(illegal, '_')
    .replace(/_{2,}/g, '_')
    .replace(/^_|_$/g, '');
}
