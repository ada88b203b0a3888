import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AUTH_MODES } from '#shared/export/modes.ts';
import { DEFAULT_OPTIONS, type ExportOptions, exportOptionsSchema } from '#shared/export/options.ts';
import { withChange } from './choices.ts';

const CHANGES: Partial<ExportOptions>[] = [
  ...[['stdio'], ['http'], ['stdio', 'http']].map((transports) => ({ transports })),
  ...AUTH_MODES.map((auth) => ({ auth })),
  ...['generateKey', 'docker', 'fly', 'vercel', 'tests'].flatMap((key) => [
    { [key]: true },
    { [key]: false },
  ]),
];

test('no series of choices leads to options that the server would refuse', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...CHANGES)), (changes) => {
      const options = changes.reduce(withChange, DEFAULT_OPTIONS);
      expect(exportOptionsSchema.parse(options)).toEqual(options);
    }),
  );
});

test('Fly.io brings the Dockerfile, and goes with it', () => {
  const withFly = withChange(DEFAULT_OPTIONS, { fly: true });
  expect(withFly).toMatchObject({ fly: true, docker: true });
  expect(withChange(withFly, { docker: false })).toMatchObject({ fly: false, docker: false });
});
