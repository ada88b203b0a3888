// Files at and past the limits, each in a studio of its own.
import { zipSync } from 'fflate';
import { workbook } from '#server/import/testing/workbook.ts';
import { CALL_LIMITS, LIMITS } from '#shared/limits.ts';
import { type Series, startStudio } from './capped.ts';
import { expectReply, figure, MB, post, times } from './send.ts';

type Case = [name: string, make: () => string | Uint8Array, status: number, words: string];

const { fileBytes, datasetRows, datasetColumns, datasetCells } = LIMITS;
/** Reading one of the largest files that are taken comes close to the usual cap, and may pass it. */
const READING_MB = 640;
const REGIONS = ['North', 'South', 'East', 'West'];
const WIDE_COLUMNS = times(datasetCells / datasetRows, (at) => `A column with a long name ${at}`);
const WIDE_ROW = JSON.stringify(Object.fromEntries(WIDE_COLUMNS.map((name) => [name, 'abcd'])));
const LONG_LINE = `${figure(LIMITS.lineLength)} characters`;
const KEYS = `${figure(CALL_LIMITS.jsonKeys)} different keys`;
const REST = `the project is over the limit of ${CALL_LIMITS.projectBodyBytes / MB} MB`;
const YAML = `${CALL_LIMITS.yamlHeapBytes / MB} MB of memory`;
const CONTAINERS = `${figure(CALL_LIMITS.jsonContainers)} objects and lists`;

/** A text, repeated to just under a size. */
function filled(text: string, bytes: number = fileBytes): string {
  return text.repeat(Math.floor((bytes - 200) / text.length));
}

/** A row of a plausible table. */
function order(row: number): Record<string, string | number> {
  return {
    id: `A${1_000_000 + row}`,
    date: `202${row % 5}-0${1 + (row % 9)}-${10 + (row % 19)}`,
    region: REGIONS[row % 4] ?? '',
    product: `Product ${row % 997}`,
    customer: `Customer ${(row * 7) % 50_021}`,
    units: row % 40,
    price: ((row * 31) % 99_991) / 100,
  };
}

/** Such rows as CSV, widened to the most cells and nearly the most bytes. */
export function largestTable(first = 0): string {
  const names = Object.keys(order(0));
  const more = times(datasetCells / datasetRows - names.length - 1, (at) => `score${at}`);
  const line = (row: number) => [
    ...Object.values(order(row)),
    `user${row}@example.com`,
    ...more.map((_, at) => (row + at) % 19),
  ];
  return `${[...names, 'email', ...more].join()}\n${times(datasetRows, (row) => line(first + row).join()).join('\n')}\n`;
}

function grid(rows: number, columns: number): string {
  return `${times(columns, (at) => `c${at}`).join()}\n${`${times(columns, (at) => at % 10).join()}\n`.repeat(rows)}`;
}

function projectOfOrders(count: number): string {
  const typeOf = (value: unknown) => (typeof value === 'number' ? 'number' : 'text');
  const columns = Object.entries(order(0)).map(([name, value]) => ({ name, type: typeOf(value) }));
  const datasets = [{ id: 'orders', name: 'Orders', columns, rows: times(count, order) }];
  return JSON.stringify({ schemaVersion: 1, name: 'Orders', datasets });
}

/** Each of its datasets has as many columns as the most rows may. */
function projectOfRows(rows: string, count = 1): string {
  const columns = JSON.stringify(WIDE_COLUMNS.map((name) => ({ name, type: 'text' })));
  const datasets = times(
    count,
    (at) => `{"id":"d${at}","name":"Rows","columns":${columns},"rows":[${rows}]}`,
  );
  return `{"schemaVersion":1,"name":"Rows","datasets":[${datasets.join()}]}`;
}

/** Each schema refers ten times to the next, so the first stands for 10^30. */
function referenceBomb(): string {
  const next = (level: number) => ({ $ref: `#/components/schemas/s${level + 1}` });
  const schemas = times(30, (level) => [
    `s${level}`,
    { type: 'object', properties: Object.fromEntries(times(10, (at) => [`p${at}`, next(level)])) },
  ]);
  const requestBody = { content: { 'application/json': { schema: next(-1) } } };
  const components = { schemas: Object.fromEntries(schemas) };
  return JSON.stringify({ openapi: '3.0.0', paths: { '/a': { post: { requestBody } } }, components });
}

/** Every field of every operation refers to one long list of choices. */
function sharedChoices(): string {
  const fields = times(250, (at) => [`p${at}`, { $ref: '#/definitions/code' }]);
  const body = { name: 'body', in: 'body', schema: { $ref: '#/definitions/body' } };
  return JSON.stringify({
    swagger: '2.0',
    paths: Object.fromEntries(times(LIMITS.tools, (at) => [`/a${at}`, { post: { parameters: [body] } }])),
    definitions: {
      body: { properties: Object.fromEntries(fields) },
      code: { enum: times(1000, (at) => `code ${at}`) },
    },
  });
}

function yamlOf(schemas: number): string {
  const field = (at: number) =>
    `        field${at}:\n          type: string\n          description: What this field is for.\n`;
  const schema = (at: number) => `    s${at}:\n      properties:\n${times(10, field).join('')}`;
  return `openapi: 3.0.0\npaths: {/a: {get: {}}}\ncomponents:\n  schemas:\n${times(schemas, schema).join('')}`;
}

function aliasBomb(): string {
  const levels = times(
    30,
    (level) => `x-${level + 1}: &a${level + 1} [${times(9, () => `*a${level}`).join()}]`,
  );
  const paths =
    'paths: {/a: {get: {parameters: [{name: q, in: query, example: *a30, schema: {enum: *a30}}]}}}';
  return ['openapi: 3.0.0', 'x-0: &a0 [a]', ...levels, paths].join('\n');
}

const TABLES: Case[] = [
  ['the most rows and cells', largestTable, 200, `"length":${datasetRows}`],
  ['the largest JSON', () => JSON.stringify(times(390_000, order)), 200, '"length":390000'],
  ['a byte too many', () => Buffer.alloc(fileBytes + 1, 'a'), 413, `${fileBytes / MB} MB`],
  ['a row too many', () => grid(datasetRows + 1, 2), 400, `${figure(datasetRows)} rows`],
  ['a column too many', () => grid(2, datasetColumns + 1), 400, `${figure(datasetColumns)} columns`],
  ['too many cells', () => grid(25_000, datasetColumns), 400, `${figure(datasetCells)} cells`],
  ['one line', () => filled('a'), 400, LONG_LINE],
  ['all commas', () => filled(','), 400, LONG_LINE],
  ['all quotes', () => filled('"'), 400, LONG_LINE],
  ['lines of commas', () => filled(`${','.repeat(999)}\n`), 400, 'only empty cells'],
  ['lines of stray quotes', () => filled(`${'"a"b", '.repeat(100)}\n`), 400, 'no rows'],
  ['all line ends', () => `a${filled('\n')}b`, 400, `${figure(LIMITS.fileLines)} lines`],
  ['deep JSON', () => filled('['), 400, CONTAINERS],
  ['empty JSON objects', () => `[${filled('{},')}{}]`, 400, CONTAINERS],
  ['one JSON object of many keys', () => `{${times(3_500_000, (at) => `"k${at}":1`).join()}}`, 400, KEYS],
  ['JSON of distinct keys', () => `[${times(1_900_000, (at) => `{"k${at}":1}`).join()}]`, 400, KEYS],
  [
    'JSON of distinct texts',
    () => JSON.stringify(times(5_500_000, (at) => `a${at.toString(36)}`)),
    400,
    `${figure(CALL_LIMITS.jsonTexts)} different texts`,
  ],
  [
    'cells that all differ',
    () =>
      times(datasetRows, (row) => times(14, (at) => `x${(row * 14 + at).toString(36)}`).join()).join('\n'),
    400,
    `${CALL_LIMITS.importHeapBytes / MB} MB of memory`,
  ],
  [
    'a workbook that unzips too far',
    () => workbook({ Sheet: [['a'], [1]] }, { after: ' '.repeat(fileBytes) }),
    400,
    'Unzipped, the workbook is at least',
  ],
  [
    'the largest workbook',
    () => workbook({ Sheet: [Object.keys(order(0)), ...times(170_000, (row) => Object.values(order(row)))] }),
    200,
    '"length":170000',
  ],
];

const { projectFileBytes } = CALL_LIMITS;

const PROJECTS: Case[] = [
  ['the most rows', () => projectOfOrders(datasetRows), 200, `"length":${datasetRows}`],
  ['a byte too many', () => Buffer.alloc(projectFileBytes + 1, ' '), 413, `${projectFileBytes / MB} MB`],
  ['deep JSON', () => filled('[', projectFileBytes), 400, REST],
  [
    'too many rows',
    () => projectOfRows(`${filled('{},', projectFileBytes - MB)}{}`),
    400,
    `${figure(datasetRows)} rows`,
  ],
  [
    'one deep row',
    () => projectOfRows(filled('[', projectFileBytes - MB)),
    400,
    `${CALL_LIMITS.rowBytes / MB} MB`,
  ],
  ['the largest', () => projectOfRows(`${filled(`${WIDE_ROW},`, projectFileBytes - MB)}{}`), 200, '"stored"'],
  [
    'too many empty cells',
    () => projectOfRows(`${'{},'.repeat(datasetRows - 1)}{}`, 3),
    400,
    `${figure(CALL_LIMITS.projectFileCells)} cells`,
  ],
  ['one text', () => `{"name":"я${filled('a', projectFileBytes)}"}`, 400, REST],
  [
    'a zip that unpacks too far',
    () => zipSync({ 'project.json': Buffer.alloc(projectFileBytes + 1, ' ') }, { level: 1 }),
    400,
    `${projectFileBytes / MB} MB`,
  ],
];

const DESCRIPTIONS: Case[] = [
  ['references that multiply', referenceBomb, 200, '"tools":[{'],
  ['aliases that multiply', aliasBomb, 200, '"tools":[{'],
  ['references to a long list', sharedChoices, 200, `limit of ${CALL_LIMITS.expandedBytes / MB} MB`],
  ['the largest YAML', () => yamlOf(8000), 200, '"tools":[{'],
  ['deep JSON', () => filled('{"a":'), 400, CONTAINERS],
  ['deep YAML', () => `a: ${filled('[', CALL_LIMITS.yamlBytes)}`, 400, YAML],
  ['a long YAML list', () => filled('- a\n'), 400, YAML],
  ['a long YAML text', () => `a: "${filled('a', CALL_LIMITS.yamlBytes)}"`, 400, YAML],
];

function seriesOf(kind: string, path: string, cases: Case[]): Series[] {
  return cases.map(([name, make, status, words]) => ({
    start: startStudio,
    trials: [
      {
        name: `${kind}: ${name}`,
        seconds: 60,
        megabytes: status === 200 ? READING_MB : undefined,
        async run(url) {
          const made = make();
          const bytes = typeof made === 'string' ? Buffer.from(made) : made;
          expectReply(await post(`${url}/api${path}`, bytes), status, words);
        },
      },
    ],
  }));
}

export const FILES: Series[] = [
  ...seriesOf('table', '/datasets', TABLES),
  ...seriesOf('project file', '/projects/import?rows=keys', PROJECTS),
  ...seriesOf('OpenAPI', '/sources/openapi', DESCRIPTIONS),
];
