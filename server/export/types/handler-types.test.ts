import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { parseProject } from '#shared/project/parse.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { scratchFolder } from '../../testing/scratch-folder.ts';
import { handlerTypes, TYPES_FILE } from './handler-types.ts';

const AWKWARD = '@ts-expect-error */ export const leaked: 1 = 2; /* `a` "b" \'c\' \\\u2028';
const object = (properties: object, rest = {}) => ({ type: 'object', properties, ...rest });

const TOOLS = [
  {
    name: 'find',
    description: AWKWARD,
    fixed: { owner: 'acme' },
    inputSchema: object(
      {
        city: { type: 'string', description: AWKWARD },
        unit: { $ref: '#/$defs/unit' },
        limit: { anyOf: [{ type: 'integer' }, { type: 'null' }] },
        tree: { $ref: '#/$defs/tree' },
        at: { type: 'array', prefixItems: [{ type: 'number' }, { type: 'string' }], minItems: 2 },
        odd: object({ [AWKWARD]: { enum: [AWKWARD, -1, null, { a: [1] }] } }),
        loop: { $ref: '#/$defs/loop' },
        lost: { $ref: '#/$defs/%' },
      },
      {
        required: ['city', 'tree', 'at'],
        $defs: {
          unit: { enum: ['C', 'F'] },
          tree: object({
            size: { type: 'number' },
            twigs: { type: 'array', items: { $ref: '#/$defs/tree' } },
          }),
          loop: { anyOf: [{ $ref: '#/$defs/loop' }, { type: 'string' }] },
        },
      },
    ),
    outputSchema: object({ total: { type: 'number' }, state: { enum: ['ok'] } }, { required: ['total'] }),
  },
  { name: '2-go' },
  { name: '2_go' },
];

const RIGHT = `
  async find({ city, unit, limit, tree, at, owner }, { caller, signal, source }) {
    signal?.throwIfAborted();
    if (caller?.scopes.includes(owner.trim())) return source();
    if (unit === 'F') return { content: [{ type: 'text', text: city.trim() }], isError: true };
    return { total: (limit ?? 0) + (tree.twigs?.[0]?.size ?? 0) + at[0], state: 'ok' };
  },
  '2-go': () => 'Gone',`;

const WRONG = {
  'find: ({ town }) => ({ total: town })': "'town' does not exist",
  'find: ({ city }) => ({ total: city })': "'string' is not assignable to type 'number'",
  "find: ({ unit }) => ({ total: unit === 'K' ? 1 : 0 })": 'no overlap',
  'find: ({ limit }) => ({ total: limit + 1 })': "'limit' is possibly",
  'find: (_, { caller }) => ({ total: caller.scopes.length })': "'caller' is possibly",
  'fnd() {}': "'fnd' does not exist",
};

test('tsc accepts a right handler, and names the fault of each wrong one', () => {
  const folder = scratchFolder();
  const tools = TOOLS.map((tool, index) => ({
    id: `t${index}`,
    source: { type: 'examples', examples: [] },
    ...tool,
  }));
  const types = handlerTypes(resolveTools(parseProject({ schemaVersion: 1, name: 'Types', tools })));
  writeFileSync(join(folder, TYPES_FILE), types);

  const blank = readFileSync('server/export/template/handlers.js', 'utf8');
  const files = [RIGHT, ...Object.keys(WRONG)].map((code, index) => {
    writeFileSync(join(folder, `${index}.js`), blank.replace('handlers = {', `handlers = {${code}\n`));
    return `${index}.js`;
  });
  const flags = ['--noEmit', '--allowJs', '--strict', '--module', 'preserve', '--pretty', 'false'];
  const { stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/typescript/bin/tsc'), ...flags, ...files],
    {
      cwd: folder,
      encoding: 'utf8',
    },
  );

  const errors = stdout.split(/^(?=\S)/m);
  expect(errors.filter((error) => !/^[1-9]\.js/.test(error))).toEqual([]);
  for (const [index, fault] of Object.values(WRONG).entries())
    expect(errors.filter((error) => error.startsWith(`${index + 1}.js`)).join()).toContain(fault);
});
