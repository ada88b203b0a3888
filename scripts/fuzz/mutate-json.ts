import fc from 'fast-check';
import { getAt, type Path, setAt } from '#shared/bindings/path.ts';
import { isObject } from '#shared/json.ts';
import { AWKWARD, INHERITED } from './mutate-text.ts';

/** Of each type, with objects that cannot be turned into text or that name a prototype. */
const ODD_VALUES: unknown[] = JSON.parse(`[
  null, true, false, 0, -1, 0.5, 1e-320, 1e21, 1.7e308, "", [], {}, [null], [[]], [{}],
  {"toString": 1, "valueOf": 1}, [{"toString": 1}], {"length": 1e9},
  {"__proto__": {"polluted": true}}, {"constructor": {"prototype": {"polluted": true}}}
]`);

interface Change {
  kind: string;
  at: number;
  key: string;
  value: unknown;
}

/** The path of every value inside another, and of that value. */
export function pathsIn(value: unknown, at: Path = []): Path[] {
  if (Array.isArray(value)) return [at, ...value.flatMap((inner, index) => pathsIn(inner, [...at, index]))];
  const entries = isObject(value) ? Object.entries(value) : [];
  return [at, ...entries.flatMap(([key, inner]) => pathsIn(inner, [...at, key]))];
}

/** Odd values, awkward text, and parts of the samples. */
export function jsonValues(samples: unknown[]): fc.Arbitrary<unknown> {
  const parts = samples.flatMap((sample) => pathsIn(sample).map((path) => getAt(sample, path)));
  return fc.noBias(
    fc.oneof(
      fc.constantFrom(...ODD_VALUES),
      fc.constantFrom(...AWKWARD, ...INHERITED, ...INHERITED),
      fc.nat(parts.length - 1).map((at) => parts[at]),
    ),
  );
}

/** Valid documents with a few values replaced, dropped, doubled or renamed, or with the keys of a `piece` put in. */
export function mutatedJson(samples: unknown[], pieces: object[] = []): fc.Arbitrary<unknown> {
  const keys = samples.flatMap((sample) => pathsIn(sample).flat()).filter((key) => typeof key === 'string');
  const place = {
    at: fc.nat(99_999),
    key: fc.oneof(...[INHERITED, AWKWARD, [...new Set(['key', ...keys])]].map(oneOf)),
  };
  const kind = oneOf(['replace', 'replace', 'add', 'drop', 'double', 'rename', 'append']);
  const change = fc.oneof(
    fc.record({ ...place, kind, value: jsonValues(samples) }),
    ...(pieces.length > 0 ? [fc.record({ ...place, kind: fc.constant('merge'), value: oneOf(pieces) })] : []),
  );
  return fc
    .tuple(fc.noBias(oneOf(samples)), fc.array(fc.noBias(change), { maxLength: 4 }))
    .map(([sample, changes]) => changes.reduce(changed, sample) ?? null);
}

function oneOf<T>(values: T[]): fc.Arbitrary<T> {
  return fc.constantFrom(...values);
}

function changed(root: unknown, { kind, at, key, value }: Change): unknown {
  const fits = { add: isObject, merge: isObject, double: Array.isArray, append: isText }[kind];
  const paths = pathsIn(root).filter((path) => fits?.(getAt(root, path)) ?? true);
  const path = paths[at % paths.length];
  if (!path) return root;
  const old = getAt(root, path);

  switch (kind) {
    case 'add':
      return setAt(root, [...path, key], value);
    case 'merge':
      return setAt(root, path, { ...Object(old), ...Object(value) });
    case 'drop':
      return setAt(root, path, undefined);
    case 'double':
      return setAt(root, path, [old, old].flat());
    case 'append':
      return setAt(root, path, `${old}${key}`);
    case 'rename':
      return renamed(root, isText(old) ? old : path.at(-1), key);
    default:
      return setAt(root, path, value);
  }
}

/** Everywhere, as a key and as a value, so that references to the name still hold. */
function renamed(root: unknown, from: unknown, to: string): unknown {
  if (!isText(from) || !/^\w+$/.test(from)) return root;
  return JSON.parse(JSON.stringify(root).replaceAll(`"${from}"`, () => JSON.stringify(to)));
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}
