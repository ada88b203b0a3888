import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { addField, START_FORM, startFakeModel } from '#server/ai/testing/fake-model.ts';
import { cleanEnv } from '#server/testing/processes.ts';
import { scratchFolder } from '#server/testing/scratch-folder.ts';

test('the evaluation counts a right answer and a wrong one', async () => {
  const lines = [
    ...START_FORM,
    addField('Name'),
    addField('Email', { input: 'email' }),
    addField('Topic', { input: 'select', options: ['Sales', 'Support'] }),
  ];
  const fake = await startFakeModel({ lines }, { lines });
  onTestFinished(fake.close);

  const args = [resolve('node_modules/tsx/dist/cli.mjs'), resolve('scripts/eval.ts'), '2'];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: scratchFolder(),
    env: cleanEnv(fake.env),
  });
  expect(stdout).toMatch(/^ok .*\nMISS .*1 of 2 right/s);
});
