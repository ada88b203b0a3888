/** What a lookup in a plain object, or a caught crash, leaves in text. */
const LEAKED =
  /\[native code\]|Cannot read properties of|is not a function|is not iterable|Maximum call stack|Cannot convert \w+ (to|or)/;

/** What `object[key][inner] = value` reaches, when the key is `__proto__`, `constructor` or `toString`. */
const SHARED: object[] = [
  Object,
  Array,
  Object.prototype,
  Array.prototype,
  Function.prototype,
  Object.prototype.toString,
  Object.prototype.valueOf,
];

/** Gives a check that throws if a key has since been added to what all objects share, and takes it off. */
export function watchPrototypes(): () => void {
  const known = SHARED.map((shared) => ({ shared, keys: new Set(Reflect.ownKeys(shared)) }));
  return () => {
    const added = known.flatMap(({ shared, keys }) =>
      Reflect.ownKeys(shared).filter((key) => !keys.has(key) && Reflect.deleteProperty(shared, key)),
    );
    if (added.length > 0) throw new Error(`A prototype was given ${added.map(String).join(', ')}.`);
  };
}

/** Throws unless a value holds only what JSON can, in objects whose prototypes are untouched. */
export function expectPlainData(value: unknown, at = 'The result'): void {
  if (typeof value === 'function' || value === Object.prototype) throw new Error(`${at} is inherited.`);
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${at} is ${value}.`);
  if (typeof value === 'string' && LEAKED.test(value)) throw new Error(`${at} is "${value}".`);
  if (typeof value !== 'object' || value === null) return;

  if (![Object.prototype, Array.prototype, null].includes(Object.getPrototypeOf(value)))
    throw new Error(`${at} has another prototype.`);
  for (const [key, inner] of Object.entries(value)) expectPlainData(inner, `${at}.${key}`);
}
