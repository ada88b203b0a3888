import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { emptyProject } from '../project/parse.ts';
import type { Project } from '../project/schema.ts';
import { addFoundEdits, type Found } from './add-tools.ts';

function add(project: Project, name: string, headers?: Record<string, string>): Project {
  const found: Found = {
    connection: { name: 'Shop', url: 'https://shop.invalid', type: 'api', headers },
    tools: [{ name, source: { type: 'http', connection: 'new', method: 'GET', path: `/${name}` } }],
    notes: [],
  };
  return applyEdits(project, addFoundEdits(project, found).edits);
}

test('tools of one source share its connection, unless its settings differ', () => {
  const { connections, tools } = add(add(add(emptyProject(), 'a'), 'b'), 'c', { 'x-team': 'red' });
  const [first, second] = connections.map(({ id }) => id);
  expect(connections).toHaveLength(2);
  expect(tools.map(({ source }) => source)).toMatchObject(
    [first, first, second].map((connection) => ({ connection })),
  );
});
