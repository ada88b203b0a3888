import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';

const TOWNS = [
  { town: 'Ayr', n: 1 },
  { town: 'Rye', n: 2 },
];
const [AYR, RYE] = TOWNS.map((town) => JSON.stringify(town));

test.each([
  ['records', `[${AYR},${RYE}]`],
  ['a wrapper', `{"ok":true,"result":{"page":{"n":1},"towns":[${AYR},${RYE}]},"tags":["a","b","c"]}`],
  ['a page and its records', `[{"page":1},[${AYR},${RYE}]]`],
  ['arrays', '[["town","n"],["Ayr",1],["Rye",2]]'],
  ['arrays beside their names', '{"columns":["town","n"],"index":[0,1],"data":[["Ayr",1],["Rye",2]]}'],
  [
    'records beside their columns',
    `{"columns":[{"name":"a"},{"name":"b"},{"name":"c"}],"rows":[${AYR},${RYE}]}`,
  ],
  ['columns', '{"town":["Ayr","Rye"],"n":[1,2]}'],
  ['columns by index', '{"town":{"0":"Ayr","1":"Rye"},"n":{"0":1,"1":2}}'],
  ['lines', `${AYR}\r\n\r\n${RYE}\r\n`],
  ['lines of arrays', '["town","n"]\n["Ayr",1]\n["Rye",2]'],
  ['one record after another', TOWNS.map((town) => JSON.stringify(town, null, 2)).join('\n')],
  ['a fence and a comment', `\`\`\`json\n// towns\n[${AYR},${RYE}]\n\`\`\``],
])('reads %s', async (_, text) => expect((await read(text)).rows).toEqual(TOWNS));

test('records by key keep the key, and a lone object is a row', async () => {
  expect((await read(`{"7":${AYR},"3":${RYE}}`)).cells).toEqual([
    [7, 3],
    ['Ayr', 'Rye'],
    [1, 2],
  ]);
  expect((await read('{"a":1,"b":{"c":2}}')).rows).toEqual([{ a: 1, 'b.c': 2 }]);
});

test('nested objects become columns, lists stay JSON, and no value is overwritten', async () => {
  const { names, cells } = await read('[{"a":{"b":1},"a.b":2,"c":null,"d":[1,{"2":3}]},{"c":{"e":true}}]');
  expect(names).toEqual(['a.b', 'a.b 2', 'd', 'c.e']);
  expect(cells).toEqual([
    [1, null],
    [2, null],
    ['[1,{"2":3}]', null],
    [null, true],
  ]);
});

test('keys keep their order, even years, and __proto__ is only a name', async () => {
  const { names, cells } = await read('[{"land":"x","2024":1,"2023":2,"__proto__":{"a":3}},{"__proto__":4}]');
  expect(names).toEqual(['land', '2024', '2023', '__proto__.a', '__proto__ 2']);
  expect(cells.slice(3)).toEqual([
    [3, null],
    [null, 4],
  ]);
});

test('long integers keep every digit, and NaN is missing', async () => {
  const text = '[{"id":12345678901234567891,"x":0.12345678901234567,"s":"NaN \\"1\\": 2"},{"id":7,"x":NaN}]';
  expect((await read(text)).cells).toEqual([
    ['12345678901234567891', '7'],
    [0.12345678901234566, null],
    ['NaN "1": 2', null],
  ]);
});

test('a key that comes twice in a record is not lost in silence', async () =>
  expect((await read('[{"a":1,"b":{"a":2}},\n{"a":3,"a":4}]')).warnings).toEqual([
    expect.stringContaining('“a” twice'),
  ]));

test('of several lists, the others are named and can be chosen', async () => {
  const text = `{"towns":[${AYR},${RYE}],"rivers":[{"river":"Tay"}]}`;
  expect(await read(text)).toMatchObject({
    sheets: ['towns', 'rivers'],
    warnings: [expect.stringContaining('rivers')],
  });
  expect((await read(text, { sheet: 'rivers' })).rows).toEqual([{ river: 'Tay' }]);
});

test.each([
  [`[\n${AYR},\n{"town":"R`, 'unfinished on line 3'],
  [`${AYR}\n${RYE}\n{"town":`, 'unfinished on line 3'],
  [`${AYR}\noops\n${RYE}`, 'Line 2 is not valid JSON'],
  [`[\n${AYR},\n${RYE},\n]`, 'Line 4 is not valid JSON'],
  ["[\n{'a': 1}]", 'Line 2 is not valid JSON'],
  ['[]', 'no records'],
  ['{"data":[],"count":0}', 'no records in “data”'],
  ['[{},{}]', 'no fields'],
])('refuses %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));
