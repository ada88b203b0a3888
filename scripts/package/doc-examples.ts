import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { connectStdio } from '#server/testing/clients.ts';
import { templates } from '#shared/templates/templates.ts';

const PROJECTS = { 'contact.json': 'contact-form', 'sales.json': 'sales-dashboard' };

/** Writes each example of docs/library.md under the name in its first line, with the projects that they read. */
export function writeExamples(folder: string): string[] {
  for (const [file, id] of Object.entries(PROJECTS))
    writeFileSync(join(folder, file), JSON.stringify(templates.find((each) => each.id === id)?.build()));

  const blocks = [...readFileSync('docs/library.md', 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)];
  return blocks.map(([, code = '']) => {
    const name = /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1];
    assert(name, `An example in docs/library.md does not start with its file's name:\n${code}`);
    writeFileSync(join(folder, name), code);
    return name;
  });
}

/** Makes a folder an app that has this checkout and its peers installed, with no install. */
export function linkPackage(folder: string): void {
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/mcp-ui-studio'), 'junction');
  for (const name of ['@modelcontextprotocol', '@types', 'react', 'react-dom'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction');
}

/** Compiles files under `strict`, declarations included, and leaves their JavaScript beside them. */
export function compile(folder: string, files: string[], moduleResolution: 'nodenext' | 'bundler'): void {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    target: 'es2023',
    module: moduleResolution === 'bundler' ? 'preserve' : 'nodenext',
    moduleResolution,
    jsx: 'react-jsx',
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));

  const tsc = resolve('node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], { cwd: folder, encoding: 'utf8' });
  assert.equal(status, 0, `${stdout}${stderr}`);
}

/** Runs the compiled server examples, and uses them through the official client. */
export async function useServerExamples(folder: string): Promise<void> {
  const shop = await connectStdio(join(folder, 'server.js'));
  try {
    const names = (await shop.listTools()).tools.map(({ name }) => name);
    assert.deepEqual(names, ['opening_hours', 'show_contact_us', 'submit_contact_us', 'list_contact_us']);
    await shop.callTool({ name: 'submit_contact_us', arguments: { name: 'Ada', email: 'ada@example.com' } });
    assert.match(JSON.stringify(await shop.callTool({ name: 'list_contact_us' })), /ada@example\.com/);
    assert(existsSync(join(folder, 'data/submissions.jsonl')), 'The records are not beside the project.');
  } finally {
    await shop.close();
  }

  const sales = await connectStdio(join(folder, 'sales.js'), 'auto');
  try {
    const uri = String((await sales.listTools()).tools[0]?._meta?.['ui/resourceUri']);
    assert.match(JSON.stringify(await sales.readResource({ uri })), /Sales overview/);
    assert.match(JSON.stringify(await sales.callTool({ name: 'sales_today' })), /Revenue: \$1,250/);
  } finally {
    await sales.close();
  }
}
