import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '#shared/project/input-error.ts';
import { fuzzer } from './fuzz.ts';
import { FUZZERS } from './fuzzers.ts';
import { mutatedText } from './mutate-text.ts';

const SEED = 1;

test.each(FUZZERS)('the reader of $name withstands mutated input', ({ run, quickRuns }) => {
  const { failure, accepted } = run({ seed: SEED, runs: quickRuns });
  expect(failure).toBeUndefined();
  // Input that is all refused at the door would prove little.
  expect(accepted).toBeGreaterThan(quickRuns / 20);
});

describe('a planted fault', () => {
  /** Fuzzes a reader of `key.inner=value`, whose sample it reads without harm. */
  function fuzz(read: (key: string, inner: string, value: string) => unknown, capMs?: number) {
    const { run } = fuzzer({
      name: 'planted',
      quickRuns: 0,
      inputs: () => fc.noShrink(mutatedText(['user.name=Ada'], ['.', '='])),
      read(text) {
        const [key = '', inner = '', value = ''] = text.split(/[.=]/);
        return read(key, inner, value);
      },
    });
    return run({ seed: SEED, runs: 2000, capMs });
  }

  test('is found: a crash', () => {
    expect(fuzz((_key, _inner, value) => decodeURIComponent(value)).failure).toContain('URI malformed');
  });

  test('is found: a pattern that never ends', () => {
    expect(fuzz((key) => /^(\w+)*!/.test(key), 200).failure).toContain('timed out');
  });

  test('is found: a write to a prototype, which is taken back', () => {
    const before = Reflect.ownKeys(Object.prototype);
    const { failure } = fuzz((key, inner) => {
      const groups: Record<string, Record<string, true>> = {};
      if (inner !== 'name') return;
      groups[key] ??= {};
      groups[key][`${inner}d`] = true;
    });

    expect(failure).toContain('A prototype was given named');
    expect(Reflect.ownKeys(Object.prototype)).toEqual(before);
  });

  test('is found: a lookup that reaches what every object inherits', () => {
    const labels: Record<string, string> = { user: 'User' };
    expect(fuzz((key) => labels[key]).failure).toContain('is inherited');
  });

  test('is not a refusal in words, and a seed repeats its run', () => {
    function read(key: string) {
      if (key !== 'user') throw new InputError([{ path: 'key', message: 'is unknown' }]);
      return key;
    }
    const outcome = fuzz(read);

    expect(outcome.failure).toBeUndefined();
    expect(Math.min(outcome.accepted, outcome.refused)).toBeGreaterThan(0);
    expect(fuzz(read)).toEqual(outcome);
  });
});
