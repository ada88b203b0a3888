import fc from 'fast-check';

/** Names that every object answers to. */
export const INHERITED = ['__proto__', 'constructor', 'prototype', 'toString', 'valueOf', 'hasOwnProperty'];

/** Characters and numbers that trip any parser, such as half a surrogate pair or a letter whose case changes its length. */
export const AWKWARD = [
  ...INHERITED,
  ...' \t\n\r\0\u00a0\u2028\ufeff\u202e\\"\'`()[]{}<>,.:;*+?^$|/%&#=@-_İßé٣😀',
  ...['\ud83d', '$&', '%zz', '0', '-0', '1e999', '9'.repeat(400), '4294967296', '{{data.x}}'],
];

/** Long enough that a pattern which backs up more than quadratically runs into the cap. */
const STRETCHED_LENGTH = 5000;

const TOKEN = /[\p{L}\p{N}_]+|./gsu;

/** Splits a list that is written with spaces. */
export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Valid texts with a few tokens inserted, replaced, dropped or repeated, and texts made of pieces alone. */
export function mutatedText(samples: string[], pieces: string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    fc.constantFrom(...pieces),
    fc.constantFrom(...AWKWARD),
    fc.constantFrom(...new Set(samples.flatMap((sample) => sample.match(TOKEN) ?? []))),
  );
  const change = fc.record({
    kind: fc.constantFrom(...words('insert insert replace replace replace rename drop drop cut stretch')),
    at: fc.noBias(fc.nat(9999)),
    span: fc.integer({ min: 1, max: 4 }),
    piece,
  });
  const mutated = fc
    .tuple(fc.noBias(fc.constantFrom(...samples)), fc.array(change, { maxLength: 4 }))
    .map(([sample, changes]) => changes.reduce(changed, sample));
  const pieced = fc.array(piece, { maxLength: 12 }).map((parts) => parts.join(''));
  return fc.oneof({ weight: 5, arbitrary: mutated }, pieced);
}

function changed(text: string, change: { kind: string; at: number; span: number; piece: string }): string {
  const { kind, span, piece } = change;
  const tokens: string[] = text.match(TOKEN) ?? [];
  const at = change.at % (tokens.length + 1);
  const part = tokens.slice(at, at + span).join('') || piece;

  switch (kind) {
    case 'insert':
      return tokens.toSpliced(at, 0, piece).join('');
    case 'replace':
      return tokens.toSpliced(at, 1, piece).join('');
    case 'rename':
      return tokens.map((token) => (token === tokens[at] && token.length > 1 ? piece : token)).join('');
    case 'drop':
      return tokens.toSpliced(at, span).join('');
    case 'cut':
      return tokens.slice(0, at).join('');
    default:
      return tokens.toSpliced(at, 0, part.repeat(STRETCHED_LENGTH / part.length)).join('');
  }
}
