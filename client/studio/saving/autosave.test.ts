import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { startApi } from '#server/api/testing/start-api.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { startAutosave } from './autosave.ts';
import { allDrafts } from './drafts.ts';
import { sendOtherDrafts } from './send-draft.ts';

/** The real server, behind a line that can drop requests or only their replies. */
let line: 'up' | 'down' | 'replies lost';
let stored: () => Promise<string>;

beforeEach(async () => {
  const api = await startApi();
  const realFetch = fetch;
  line = 'up';
  stored = async () => (await api.get('/api/projects/p')).body.project?.name;

  const items = {};
  const methods = {
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => Object.assign(items, { [key]: value }),
    removeItem: (key) => delete items[key],
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
  vi.stubGlobal('fetch', async (path, options) => {
    const reply = line !== 'down' && (await realFetch(api.url + path, options));
    return line === 'up' ? reply : Promise.reject(new TypeError('Failed to fetch'));
  });
  return () => vi.unstubAllGlobals();
});

function tab(revision = 0, draft = undefined) {
  const report = vi.fn();
  const autosave = startAutosave({ id: 'p', revision, draft, report, onSaved: vi.fn() });
  onTestFinished(() => autosave.stop('keep'));

  function save(name: string) {
    autosave.change(emptyProject(name));
    return autosave.flush();
  }
  return { ...autosave, save, state: () => report.mock.lastCall[0].kind };
}

it('saves an edit made while the one before is on its way', async () => {
  const mine = tab();
  const first = mine.save('One');
  await Promise.resolve();
  await Promise.all([first, mine.save('Two')]);
  expect([await stored(), mine.state(), allDrafts()]).toEqual(['Two', 'saved', []]);
});

it('takes a save whose reply was lost for its own, also after a reload', async () => {
  const before = tab();
  line = 'replies lost';
  await before.save('One');
  line = 'down';
  await before.save('Two');
  expect(before.state()).toBe('waiting');
  before.stop('keep');

  line = 'up';
  const after = tab(0, allDrafts()[0]);
  await after.flush();
  expect([await stored(), after.state(), allDrafts()]).toEqual(['Two', 'saved', []]);
});

it('stops at the edits of another tab, and keeps its own until it is told what to do', async () => {
  const [mine, theirs] = [tab(), tab(1)];
  await mine.save('Base');
  await theirs.save('Theirs');
  await mine.save('Mine');
  await mine.save('Mine again');
  expect([await stored(), mine.state(), allDrafts()[0].project.name]).toEqual([
    'Theirs',
    'conflict',
    'Mine again',
  ]);

  await mine.resume(2);
  expect([await stored(), allDrafts()]).toEqual(['Mine again', []]);
});

it('sees a conflict when two tabs carry on from one draft in different ways', async () => {
  const first = tab();
  line = 'down';
  await first.save('Shared');
  const second = tab(0, allDrafts()[0]);

  line = 'up';
  await first.save('First');
  await second.save('Second');
  expect([await stored(), second.state()]).toEqual(['First', 'conflict']);
});

it('saves the draft of a project that was closed while the server was down', async () => {
  const closed = tab();
  line = 'down';
  await closed.save('Left behind');
  closed.stop('keep');

  line = 'up';
  await sendOtherDrafts('another');
  expect([await stored(), allDrafts()]).toEqual(['Left behind', []]);
});

it('is at risk only while an edit is neither stored nor in the browser', async () => {
  const mine = tab();
  vi.spyOn(Object.getPrototypeOf(localStorage), 'setItem').mockImplementation(() => {
    throw new Error('Quota');
  });
  line = 'down';
  await mine.save('One');
  expect(mine.isAtRisk()).toBe(true);

  line = 'up';
  await mine.flush();
  expect(mine.isAtRisk()).toBe(false);
});
