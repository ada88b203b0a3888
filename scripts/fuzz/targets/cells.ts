import { match, ok } from 'node:assert';
import { dateOrderOf, parseDate } from '#shared/table/parse-date.ts';
import { decimalMarkOf, parseQuantity } from '#shared/table/parse-number.ts';
import { readTable } from '#shared/table/read-table.ts';
import { type Fuzzer, fuzzer } from '../fuzz.ts';
import { mutatedText, words } from '../mutate-text.ts';

const NUMBERS = [
  '1,234.56',
  '1.234,56 €',
  '($1,200)',
  '-12.5%',
  '1 234 567',
  "1'234.5",
  '1.2e-3',
  'USD 5k',
  '12-',
];
const DATES = [
  ...words('2024-02-29 2024-03 09/03/2024 9.3.24 2024/03/09 09-Mar-2024 2024-03-09T14:30:00.123+01:00'),
  ...['March 9th, 2024', 'Sat, 9 Mar 2024 14:30:00 GMT', '3/9/2024 2:30 PM', 'Mar 2024', '9. März 2024'],
];
const TABLES = [
  'Month,Sales,Share\n2024-01,"$1,200",12%\n2024-02,$900,8%\nTotal,"$2,100",20%',
  'Tag;Betrag;Offen\n09.03.2024;1.234,5;yes\n13.03.2024;-2,5;no',
  'name\tvalue\nNorth\t12\nSouth\tn/a',
  '| name | value |\n| --- | --- |\n| North | 12 |\n| South | 7 |',
  '[{"name": "North", "value": 12}, {"name": "South", "value": 7}]',
  'North: 12\nSouth: 7',
];

export const numbers: Fuzzer = fuzzer({
  name: 'numbers',
  quickRuns: 600,
  inputs: () => mutatedText(NUMBERS, words('e E e308 e-400 000 ,000 k M bn % € £ R$ − ( ) 0x Infinity NaN')),
  read(text) {
    const read = [parseQuantity(text, '.'), parseQuantity(text, ',')];
    return read.some(Boolean) ? [read, decimalMarkOf([text, '1'])] : undefined;
  },
});

export const dates: Fuzzer = fuzzer({
  name: 'dates',
  quickRuns: 600,
  inputs: () =>
    mutatedText(DATES, words('00 0000 0099 9999 12 13 24 29 30 31 32 60 99 T Z am pm +99:99 Feb Q1')),
  read(text) {
    const read = (['day', 'month', 'year'] as const).flatMap((order) => parseDate(text, order) ?? []);
    for (const date of read) {
      match(date, /^\d{4}-\d\d(-\d\d(T\d\d:\d\d:\d\d(\.\d+)?)?)?$/);
      ok(new Date(date.includes('T') ? `${date}Z` : date).toISOString().startsWith(date.slice(0, 19)), date);
    }
    return read.length > 0 ? [read, dateOrderOf([text])] : undefined;
  },
});

export const tables: Fuzzer = fuzzer({
  name: 'tables',
  quickRuns: 200,
  inputs: () => mutatedText(TABLES, [...NUMBERS, ...DATES, '""', '\r\n', 'sep=;\n']),
  read(text) {
    const table = readTable(text);
    return 'rows' in table ? table : undefined;
  },
});
