import fc from 'fast-check';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { InputError } from '#shared/project/input-error.ts';
import type { Cell } from '#shared/query/data-table.ts';
import { read } from './testing/read.ts';
import { type TestCell, workbook } from './testing/workbook.ts';

const RUNS = { seed: 20_240_305, numRuns: 300 };

type Kind = 'text' | 'code' | 'number' | 'USD' | '%' | 'date' | 'boolean';
interface Made {
  name: string;
  kind: Kind;
  cells: Cell[];
}

const day = fc
  .integer({ min: 0, max: 25_000 })
  .map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10));
const hundredths = fc.integer({ min: -1e9, max: 1e9 });
const words = fc
  .string({ unit: fc.constantFrom(...'ab ,;|\t"\'\n\\<&'), maxLength: 8 })
  .map((text) => `Zoé${text}x`);

/** Each kind's cells, and a first one that leaves no doubt about how the column is written. */
const KINDS: Record<Kind, [fc.Arbitrary<Cell>, Cell]> = {
  text: [words, 'Köln'],
  code: [fc.stringMatching(/^\d{1,20}$/), '007'],
  number: [hundredths.map((count) => count / 100), 1234.5],
  USD: [hundredths.map((count) => count / 100), 0.5],
  '%': [hundredths.map((count) => Number(`${count}e-4`)), 0.125],
  date: [day, '2024-03-25'],
  boolean: [fc.boolean(), true],
};

function tableOf(kinds: Kind[]): fc.Arbitrary<Made[]> {
  const column = (kind: Kind, length: number, at: number) =>
    fc.record({
      name: fc
        .constantFrom('Size', 'a, b', 'x;y', 'Größe "m"', 'toString')
        .map((name) => `${name} ${'ABCDEFG'[at]}`),
      kind: fc.constant(kind),
      cells: fc
        // The first column has no gaps, since a row of nothing is a blank line.
        .array(at === 0 ? KINDS[kind][0] : fc.option(KINDS[kind][0]), {
          minLength: length,
          maxLength: length,
        })
        .map((cells) => [KINDS[kind][1], ...cells]),
    });
  return fc
    .tuple(fc.array(fc.constantFrom(...kinds), { minLength: 2, maxLength: 6 }), fc.nat(12))
    .chain(([chosen, length]) => fc.tuple(...chosen.map((kind, at) => column(kind, length, at))));
}

const tables = tableOf(['text', 'code', 'number', 'USD', '%', 'date', 'boolean']);

function rowsOf<Written>(table: Made[], write: (cell: Cell, kind: Kind) => Written): Written[][] {
  return (table[0]?.cells ?? []).map((_, row) =>
    table.map(({ cells, kind }) => write(cells[row] ?? null, kind)),
  );
}

async function expectBack(file: string | Uint8Array, table: Made[]): Promise<void> {
  const { names, types, cells, doubts } = await read(file);
  expect({ names, types, cells, doubts }).toEqual({
    names: table.map(({ name }) => name),
    types: table.map(({ kind }) => (kind === 'code' ? 'text' : kind)),
    cells: table.map((column) => column.cells),
    doubts: [],
  });
}

const notations = fc.record({
  marks: fc.constantFrom(['', '.'], [',', '.'], ["'", '.'], ['', ','], ['.', ','], ['\u00a0', ',']),
  negative: fc.constantFrom('-_', '(_)', '_-'),
  date: fc.constantFrom('$1-$2-$3', '$3/$2/$1', '$2/$3/$1', '$3.$2.$1', '$1/$2/$3 00:00', '$3-$2-$1'),
  missing: fc.constantFrom('', 'NA', 'n/a', '-', 'NULL'),
});
type Notation = typeof notations extends fc.Arbitrary<infer Value> ? Value : never;

function written(cell: Cell, kind: Kind, { marks, negative, date, missing }: Notation): string {
  if (cell === null) return kind === 'text' || kind === 'code' ? '' : missing;
  if (kind === 'date') return String(cell).replace(/(\d+)-(\d+)-(\d+)/, date);
  if (typeof cell !== 'number') return String(cell);

  const [whole = '', fraction] = Math.abs(kind === '%' ? cell * 100 : cell)
    .toFixed(2)
    .split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, marks[0]) + marks[1] + fraction;
  const signed = cell < 0 ? negative.replace('_', digits) : digits;
  return kind === 'USD' ? `$${signed}` : kind === '%' ? `${signed}%` : signed;
}

const dialects = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  newline: fc.constantFrom('\n', '\r\n', '\r'),
  quotes: fc.boolean(),
  above: fc.constantFrom([], [''], ['Yearly report'], ['Yearly report', 'Draft', '']),
  below: fc.constantFrom([], [''], ['', '']),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
});

test('a table comes back from every dialect of CSV', () =>
  fc.assert(
    fc.asyncProperty(
      tables,
      notations,
      dialects,
      (table, notation, { above, below, encoding, addBOM, ...dialect }) => {
        const rows = [
          table.map(({ name }) => name),
          ...rowsOf(table, (cell, kind) => written(cell, kind, notation)),
        ];
        const text = [...above, Papa.unparse(rows, dialect), ...below].join(dialect.newline);
        return expectBack(iconv.encode(text, encoding, { addBOM }), table);
      },
    ),
    RUNS,
  ));

test('a table comes back from every shape of JSON', () =>
  fc.assert(
    fc.asyncProperty(tableOf(['text', 'code', 'number', 'date', 'boolean']), async (table) => {
      const [names, rows] = [table.map(({ name }) => name), rowsOf(table, (cell) => cell)];
      const records = rows.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at]])));
      const shapes = [
        records,
        { result: { items: records }, ok: true },
        [names, ...rows],
        { columns: names, data: rows },
      ];

      for (const shape of shapes) await expectBack(JSON.stringify(shape, null, 1), table);
      await expectBack(records.map((record) => JSON.stringify(record)).join('\n'), table);
    }),
    RUNS,
  ));

test('a table comes back from a workbook', () => {
  function stored(cell: Cell, kind: Kind): TestCell {
    if (cell !== null && kind === 'date')
      return { value: Date.parse(String(cell)) / 86_400_000 + 25_569, format: '#14' };
    if (typeof cell !== 'number' || kind === 'number') return cell;
    return { value: cell, format: kind === '%' ? '0.0%' : '"$"#,##0' };
  }
  return fc.assert(
    fc.asyncProperty(tables, fc.constantFrom([], [['Yearly report'], []]), (table, above) =>
      expectBack(
        workbook({ Data: [...above, table.map(({ name }) => name), ...rowsOf(table, stored)] }),
        table,
      ),
    ),
    RUNS,
  );
});

test('any text gives a table of even columns, or a refusal', () => {
  const piece = fc.constantFrom(...',;\t"\n\r[]{}: 1a-.\\é', '"a":', '2024-01-01', 'null', 'Total');
  return fc.assert(
    fc.asyncProperty(fc.string({ unit: piece, maxLength: 40, size: 'max' }), async (text) => {
      const result = await read(text).catch((error: unknown) => {
        expect(error).toBeInstanceOf(InputError);
      });
      if (!result) return;
      expect(result.cells.map(({ length }) => length)).toEqual(result.names.map(() => result.length));
      expect(result.length * new Set(result.names).size).toBe(result.cells.flat().length);
      expect(result.names).not.toEqual([]);
    }),
    { ...RUNS, numRuns: 3000 },
  );
});
