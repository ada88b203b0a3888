import type { Doubt, TableOptions } from '#shared/api/datasets.ts';
import { LIMITS } from '#shared/limits.ts';
import { COLUMN_TYPES } from '#shared/project/dataset-schema.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { SIZE_LIMIT } from '../import/refusal.ts';
import { readTableFile } from '../import/table-file.ts';
import { isStdin, readBytes } from './read-input.ts';

/** The flags that say how to read a file of rows. */
export interface DataFlags {
  sheet?: string;
  headerRow?: string;
  delimiter?: string;
  encoding?: string;
  dateOrder?: string;
  decimal?: string;
  column?: string[];
}

type ColumnSetting = Omit<NonNullable<TableOptions['columns']>[number], 'name'>;

const DELIMITERS = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', comma: ',', semicolon: ';', pipe: '|', space: ' ' }),
);
const DATE_ORDERS = new Map((['day', 'month', 'year'] as const).map((order) => [order, order]));
const DECIMALS = new Map(Object.entries({ point: '.', comma: ',', '.': '.', ',': ',' } as const));
const COLUMN_SETTINGS = new Map<string, ColumnSetting>([
  ...COLUMN_TYPES.map((type) => [type, { type }] as const),
  ...[...DATE_ORDERS].map(([word, dateOrder]) => [word, { type: 'date', dateOrder }] as const),
  ...[...DECIMALS].map(([word, decimal]) => [word, { type: 'number', decimal }] as const),
]);

/** Reads a file of rows or stdin. Its warnings and doubts go to stderr, and an error names the file. */
export async function readData(file: string | undefined, flags: DataFlags): Promise<DataTable> {
  const options = optionsOf(flags);
  const name = isStdin(file) ? 'stdin' : file;
  const bytes = await readBytes(file, LIMITS.fileBytes);
  if (bytes.length > LIMITS.fileBytes)
    throw new Error(
      `${name} is larger than the limit of ${SIZE_LIMIT}. Split it, or leave out some columns.`,
    );

  const showsProgress = process.stderr.isTTY && bytes.length > 2_000_000;
  const show = (done: number) => process.stderr.write(`Reading ${Math.round(done * 100)}%\r`);
  try {
    const { table, report } = await readTableFile(bytes, options, showsProgress ? show : undefined).finally(
      () => showsProgress && process.stderr.clearLine(0),
    );
    for (const warning of [...report.warnings, ...report.doubts.map(doubtText)])
      console.error(`Warning: ${warning}`);
    return table;
  } catch (cause) {
    throw cause instanceof InputError ? new Error(`${name}: ${cause.message}`, { cause }) : cause;
  }
}

function optionsOf({ sheet, headerRow, encoding, column, ...flags }: DataFlags): TableOptions {
  if (headerRow !== undefined && !/^\d{1,9}$/.test(headerRow))
    throw new Error('--header-row must be a line number, or 0 for no header.');
  const delimiter = DELIMITERS.get(flags.delimiter ?? '') ?? flags.delimiter;
  if (delimiter !== undefined && delimiter.length !== 1)
    throw new Error('--delimiter must be one character, or "tab".');

  return {
    sheet,
    encoding,
    delimiter,
    headerRow: headerRow === undefined ? undefined : Number(headerRow),
    dateOrder: oneOf(DATE_ORDERS, flags.dateOrder, '--date-order'),
    decimal: oneOf(DECIMALS, flags.decimal, '--decimal'),
    columns: column?.map((setting) => {
      const [, name, word] = /^(.+)=(.*)$/s.exec(setting) ?? [];
      if (!name) throw new Error(`--column takes NAME=TYPE, such as "${setting}=text".`);
      return { name, ...oneOf(COLUMN_SETTINGS, word, `The type in --column "${setting}"`) };
    }),
  };
}

function oneOf<Value>(
  choices: Map<string, Value>,
  word: string | undefined,
  what: string,
): Value | undefined {
  if (word === undefined || choices.has(word)) return choices.get(word ?? '');
  throw new Error(
    `${what} must be one of ${[...choices.keys()].filter((key) => key.length > 1).join(', ')}.`,
  );
}

/** A doubt with the flag that settles it each way. */
function doubtText({ question, about, choices, assumed }: Doubt): string {
  const flag = about === 'decimal' ? '--decimal' : '--date-order';
  const wordOf = (value: string) => [...DECIMALS].find(([, mark]) => mark === value)?.[0] ?? value;
  const lines = choices.map(
    ({ value, label }) =>
      `  ${flag} ${wordOf(value)} gives ${label}${value === assumed ? ', which is assumed' : ''}`,
  );
  return [question + (assumed ? '' : ' It stays text until you choose.'), ...lines].join('\n');
}
