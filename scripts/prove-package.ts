// Installs the package as its users do, from a tarball and from git, and uses it outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import lock from '../package-lock.json' with { type: 'json' };
import { compile, writeExamples } from './package/doc-examples.ts';
import { installAlone, npm, snapshot } from './package/install.ts';
import { nodeProgram } from './tools/fetch.ts';

const NODE_VERSIONS = ['20.19.3', '22.13.0', '24.16.0'];
const OLDEST_REACT = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.12'];

const locked = (name: string) =>
  `${name}@${new Map(Object.entries(lock.packages)).get(`node_modules/${name}`)?.version}`;

/** Adds what a user of the library has, and compiles the docs' examples against what is installed. */
function addOwnCode(app: string, react: string[]): void {
  assert.equal(npm(app, 'exec', '--no', '--', 'mcp-ui-studio', '--version').stdout.trim(), lock.version);
  npm(
    app,
    'install',
    '--ignore-scripts',
    ...react,
    ...['@modelcontextprotocol/server', '@types/node'].map(locked),
  );
  const files = writeExamples(app);
  compile(app, files, 'bundler');
  compile(app, files, 'nodenext');
}

function useOn(node: string, app: string): void {
  execFileSync(node, ['--import', 'tsx', 'scripts/package/use-installed.ts', app], { stdio: 'inherit' });
}

function proveTarball(clone: string, app: string): void {
  // Nothing is installed in the clone yet, so this runs `npm ci`, which runs `prepare` again.
  const { stdout, stderr } = npm(clone, 'pack');
  assert.equal(stderr.match(/^Built cli /gm)?.length, 1, `A fresh clone must build once:\n${stderr}`);
  const tarball = join(clone, stdout.trim().split('\n').at(-1) ?? '');

  const installed = installAlone(app, '--ignore-scripts', tarball);
  console.log(`The tarball is ${(statSync(tarball).size / 1e6).toFixed(1)} MB, and installs ${installed}.`);
  addOwnCode(app, ['react', 'react-dom', '@types/react'].map(locked));

  const nodes = NODE_VERSIONS.flatMap((version) => nodeProgram(version) ?? []);
  if (nodes.length === 0)
    console.log('  Skipped the other versions of Node: there is no micromamba to fetch them with.');
  for (const node of nodes.length > 0 ? nodes : [process.execPath]) useOn(node, app);
}

function proveGit(clone: string, app: string): void {
  console.log(`A git URL installs ${installAlone(app, `git+${pathToFileURL(clone)}`)}.`);
  addOwnCode(app, OLDEST_REACT);
  useOn(process.execPath, app);
}

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'mcp-ui-studio-package-')));
try {
  const clone = join(folder, 'clone');
  snapshot(clone);
  proveTarball(clone, join(folder, 'from tarball'));
  proveGit(clone, join(folder, 'from git'));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
