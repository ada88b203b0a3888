import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CALL_LIMITS, LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';

/** By how a limit's name ends, the units that its figure may have. */
const UNITS: Record<string, Record<string, number>> = {
  Bytes: { kB: 2 ** 10, MB: 2 ** 20 },
  Seconds: { s: 1 },
  Ms: { ms: 1 },
  '': { '': 1 },
};

function amountOf(name: string, figure = ''): number {
  const [digits = '', unit = ''] = figure.trim().split(' ');
  const kind = /(Bytes|Seconds|Ms)$/.exec(name)?.[0] ?? '';
  return Number(digits.replaceAll(',', '')) * (UNITS[kind]?.[unit] ?? Number.NaN);
}

test('docs/limits.md has every limit once, with its figure', () => {
  const lines = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8').split('\n');
  const written = lines.flatMap((line) => {
    const [, , figures = '', , names = ''] = line.split('|');
    const each = names.match(/(?<=`)\w+(?=`)/g) ?? [];
    return each.map((name, at) => [name, amountOf(name, figures.split(';')[at])]);
  });

  expect(written.sort()).toEqual([LIMITS, CALL_LIMITS, PROCESS_LIMITS].flatMap(Object.entries).sort());
});
