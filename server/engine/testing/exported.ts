import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { createAssets } from '../../assets.ts';
import { cleanEnv, startListening } from '../../testing/processes.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';

const assets = createAssets();

/** The built engine in a folder, with a project that has no views, and only the parts that are named. */
export function exported(edits: Edit[], parts: string[], options = {}, extra: Record<string, string> = {}) {
  const given = `{ folder: new URL('.', import.meta.url), loadHandlers: () => import('./handlers.js'), ...${JSON.stringify(options)} }`;
  const files = {
    ...Object.assign({}, ...['base', 'tests', ...parts].map((part) => assets.exportFiles()[part])),
    'package.json': '{"type": "module"}',
    'project.json': JSON.stringify(applyEdits(emptyProject(), edits)),
    'server.js': `import { start } from './engine/engine.js'; await start(${given});`,
    'platform.js': `import { createServer } from 'node:http'; import { createHandler } from './engine/engine.js';
      const server = createServer(createHandler(${given}));
      server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
    ...extra,
  };
  const folder = scratchFolder();
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Runs a folder's server on loopback until the test ends. */
export async function listening(folder: string, env = {}, file = 'server.js') {
  const server = await startListening([file, '--port', '0'], folder, env);
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

/** Runs Node in a folder, to its end. */
export function runIn(cwd: string, args: string[], env = {}) {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(process.execPath, args, { cwd, env: cleanEnv(env) }, (_error, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
    child.stdin?.end();
  });
}
