import { resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { contactProject } from '#shared/testing/samples.ts';
import { startListening } from '../testing/processes.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';

const WRITERS = ['a', 'b', 'c', 'd'];

/** Large enough that a save spans many pages of the database. */
function projectAt(revision: number) {
  const text = `${revision} `.repeat(20_000);
  return { ...contactProject(), resources: [{ id: 'bulk', name: 'Bulk', uri: 'docs://bulk', text }] };
}

it('loses no acknowledged save to kill -9', { timeout: 90_000 }, async () => {
  const folder = scratchFolder();
  const acknowledged = new Map(WRITERS.map((id) => [id, 0]));

  for (const savesBeforeKill of [7, 18, 33, 0]) {
    const { url, stop } = await startListening([resolve('dist/cli.js'), '--port', '0'], folder);
    onTestFinished(() => stop('SIGKILL'));

    for (const [id, revision] of acknowledged) {
      if (revision === 0) continue;
      const stored = await (await fetch(`${url}/api/projects/${id}`)).json();
      // One more may have been stored whose reply never left.
      expect([revision, revision + 1]).toContain(stored.revision);
      expect(stored.project).toEqual(projectAt(stored.revision));
      acknowledged.set(id, stored.revision);
    }

    let left = savesBeforeKill;
    async function keepSaving(id: string) {
      const revision = acknowledged.get(id);
      const body = JSON.stringify({ revision, project: projectAt(revision + 1) });
      const sent = { method: 'PUT', headers: { 'content-type': 'application/json' }, body };
      const reply = await fetch(`${url}/api/projects/${id}`, sent).catch(() => undefined);
      if (!reply) return;

      expect(reply.status).toBe(200);
      acknowledged.set(id, revision + 1);
      await reply.body.cancel().catch(() => {});
      if (--left === 0) stop('SIGKILL');
      await keepSaving(id);
    }
    if (left > 0) await Promise.all(WRITERS.map(keepSaving));
  }

  expect([...acknowledged.values()].reduce((sum, each) => sum + each)).toBeGreaterThanOrEqual(58);
});
