// Checks the file import against a folder of real tables. docs/import.md describes the folder.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { messageOf } from '#shared/error-message.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { allRows, columnOf, recordsOf } from '#shared/query/data-table.ts';
import { tidyHeading } from '#shared/table/find-header.ts';
import { readTableFile } from '../server/import/table-file.ts';
import { openapiChecksIn } from './corpus-openapi.ts';
import { toolChecksIn } from './corpus-tools.ts';

const expectation = z.object({
  rows: z.int(),
  sumColumn: z.string(),
  sum: z.number(),
  numericCells: z.int().optional(),
  columns: z.array(z.string()).optional(),
  headerRow: z.int().optional(),
  sheet: z.string().optional(),
});

/** A name, and what gives the faults of that file. */
type Check = [string, () => Promise<string[]>];

function readJson<Value>(schema: z.ZodType<Value>, path: string): Value {
  return parseInput(schema, JSON.parse(readFileSync(path, 'utf8')));
}

function differs(what: string, found: unknown, expected: unknown): string[] {
  if (expected === undefined || isDeepStrictEqual(found, expected)) return [];
  return [`${what}: ${JSON.stringify(found)}, expected ${JSON.stringify(expected)}`];
}

async function checkTable(path: string, expected: z.infer<typeof expectation>): Promise<string[]> {
  const { table, report } = await readTableFile(readFileSync(path));
  const numbers = columnOf(table, tidyHeading(expected.sumColumn)).cells.filter(
    (cell) => typeof cell === 'number',
  );
  const sum = numbers.reduce((total, number) => total + number, 0);
  const rounding = numbers.reduce((total, number) => total + Math.abs(number), 0) * 1e-12;

  const headings = expected.columns && [...new Set(expected.columns.map(tidyHeading))].filter(Boolean);
  const names = table.columns.map(({ name }) => name).filter((name) => headings?.includes(name));
  return [
    ...differs('rows', table.length, expected.rows),
    ...(Math.abs(sum - expected.sum) <= rounding ? [] : differs('sum', sum, expected.sum)),
    ...differs('numeric cells', numbers.length, expected.numericCells),
    ...differs('columns', names, headings),
    ...differs('header row', report.headerRow, expected.headerRow),
    ...differs('sheet', report.sheet, expected.sheet),
  ];
}

/** csv-spectrum gives every cell as text. Line ends within a cell always come as `\n` here. */
async function checkSpectrum(csv: string, json: string): Promise<string[]> {
  const { table } = await readTableFile(readFileSync(csv));
  const asText = (rows: Record<string, unknown>[]) =>
    rows.map((row) =>
      Object.entries(row).map(([name, cell]) => [name, String(cell ?? '').replaceAll('\r\n', '\n')]),
    );
  const expected = readJson(z.array(z.record(z.string(), z.string())), json);
  return differs('rows', asText(recordsOf(table, allRows(table))), asText(expected));
}

function checksIn(folder: string): Check[] {
  const descriptions = openapiChecksIn(folder);
  if (descriptions.length > 0) return descriptions;

  const index = join(folder, 'expected.json');
  const tables = existsSync(index) ? readJson(z.record(z.string(), expectation), index) : {};
  const spectrum = join(folder, 'csv-spectrum');
  const cases = existsSync(spectrum) ? readdirSync(join(spectrum, 'csvs')) : [];

  return [
    ...toolChecksIn(folder),
    ...Object.entries(tables).map(
      ([name, expected]): Check => [name, () => checkTable(join(folder, name), expected)],
    ),
    ...cases.map(
      (name): Check => [
        `csv-spectrum/${name}`,
        () =>
          checkSpectrum(
            join(spectrum, 'csvs', name),
            join(spectrum, 'json', name.replace(/\.csv$/, '.json')),
          ),
      ],
    ),
  ];
}

async function main([folder]: string[]): Promise<boolean> {
  if (!folder) throw new Error('Name a folder: npm run test:corpus -- DIR');
  // npm runs a script in the package's folder, wherever it was called from.
  const checks = checksIn(resolve(process.env.INIT_CWD ?? '.', folder));
  if (checks.length === 0)
    throw new Error(`${folder} has no expected.json with files in it, and no csv-spectrum folder.`);

  let passed = 0;
  for (const [name, check] of checks) {
    const faults = await check().catch((error: unknown) => [messageOf(error)]);
    console.log([`${faults.length > 0 ? 'FAIL' : 'ok  '} ${name}`, ...faults].join('\n       '));
    if (faults.length === 0) passed++;
  }
  console.log(`${passed} of ${checks.length} files match.`);
  return passed === checks.length;
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  console.error(`Error: ${messageOf(error)}`);
  process.exitCode = 1;
}
