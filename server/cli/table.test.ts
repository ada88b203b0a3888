import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '#shared/limits.ts';
import { parseProject } from '#shared/project/parse.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { workbook } from '../import/testing/workbook.ts';
import { connectStdio } from '../testing/clients.ts';
import { scratchFolder } from '../testing/scratch-folder.ts';
import { CLI, runCli } from './testing/run-cli.ts';

const SALES = 'Region,Sales\nNorth,$5\nSouth,$7\nNorth,$1\n';

function saved(name: string, content: string | Uint8Array): string {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

function chartsOf(stdout: string) {
  return parseProject(JSON.parse(stdout)).views.flatMap(({ root }) => nodesOfType(root, 'Chart'));
}

test('prints a sheet as typed columns and rows, whatever the name of the file', () => {
  const file = saved(
    'book.csv',
    workbook({
      One: [['a'], [1]],
      Two: [
        ['b', 'c'],
        ['x', 2],
      ],
    }),
  );
  const { stdout, stderr } = runCli(['table', file, '--sheet', 'Two']);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual({
    columns: [
      { name: 'b', type: 'text' },
      { name: 'c', type: 'number' },
    ],
    rows: [{ b: 'x', c: 2 }],
  });
});

test('a doubt names its column and the flags that settle it', () => {
  const text = 'Due;n\n03/04/2025;1.234\n';
  expect(runCli(['table'], text).stderr).toMatch(/“Due”.*\n {2}--date-order day gives 3 Apr 2025/);

  for (const flags of ['--date-order month --decimal point', '--column Due=month --column n=point']) {
    const { stdout, stderr } = runCli(['table', ...flags.split(' ')], text);
    expect([JSON.parse(stdout).rows, stderr]).toEqual([[{ Due: '2025-03-04', n: 1.234 }], '']);
  }
});

test.each(['Pacific/Kiritimati', 'America/Los_Angeles'])('dates do not shift in %s', (TZ) => {
  const input = workbook({
    Data: [
      ['a', 'b'],
      [{ value: 45356, format: '#14' }, 'Mar 5, 2024 11:30 PM'],
    ],
  });
  const { stdout } = spawnSync(process.execPath, [CLI, 'table'], { input, encoding: 'utf8', env: { TZ } });
  expect(JSON.parse(stdout).rows).toEqual([{ a: '2024-03-05', b: '2024-03-05T23:30:00' }]);
});

test('megabytes of rows come through a pipe whole', () => {
  const { stdout } = runCli(['table'], `name,n\n${'somebody,1\n'.repeat(100_000)}last,2`);
  const { rows } = JSON.parse(stdout);
  expect([rows.length, rows.at(-1)]).toEqual([100_001, { name: 'last', n: 2 }]);
});

test.each([
  [['table'], '%PDF-1.7', 'stdin: This is a PDF'],
  [['table', 'missing.csv'], '', 'Cannot read missing.csv'],
  [['table', '--date-order', 'us'], SALES, 'one of day, month, year'],
  [['table', '--column', 'Sales=money'], SALES, 'one of text, number'],
  [['table', '--header-row', 'top'], SALES, 'a line number'],
  [['new', '--data', '-', '--template', 'x'], SALES, 'exactly one of'],
  [['new', '--prompt', 'form with name', '--sheet', 'A'], '', 'need --data'],
])('%j fails, naming the cause', (args, input, cause) =>
  expect(runCli(args, input)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  }),
);

test('new --data gives a project that serves its rows', async () => {
  const { stdout } = runCli(['new', '--data', saved('shop-sales.csv', SALES)]);
  expect(JSON.parse(stdout)).toMatchObject({ name: 'Shop sales', views: [{ kind: 'dashboard' }] });

  const client = await connectStdio([CLI, 'serve', saved('project.json', stdout)]);
  const { structuredContent } = await client.callTool({ name: 'query_shop_sales', arguments: {} });
  await client.close();
  expect(structuredContent).toMatchObject({
    rows: [{ Region: 'North', Sales: 5 }, { Sales: 7 }, { Sales: 1 }],
  });
});

test('a prompt builds on the rows, in their unit, and on all of them however many', () => {
  const args = ['new', '--data', '-', '--prompt', 'pie chart of sales by region'];
  const props = { chart: 'pie', x: 'Region', y: 'Sales', format: 'currency' };
  expect(chartsOf(runCli(args, SALES).stdout)).toMatchObject([{ props }]);

  const [chart] = chartsOf(runCli(args, SALES + 'East,$2\n'.repeat(LIMITS.typedRows)).stdout);
  expect(chart?.props).toMatchObject({ ...props, dataset: 'data' });
  expect(chart?.props.rows).toBeUndefined();
});
