import { expect, test } from 'vitest';
import { read } from './testing/read.ts';

const TOWNS = [
  { Town: 'Ayr', People: 1200.5 },
  { Town: 'Rye', People: -30 },
];

test.each([
  ['commas', 'Town,People\nAyr,"1,200.50"\nRye,(30)\n'],
  ['semicolons and decimal commas', 'Town;People\r\nAyr;1.200,5\r\nRye;-30,0'],
  ['tabs and old Mac line ends', 'Town\tPeople\rAyr\t1 200,5\rRye\t30-\r'],
  ['bars and mixed line ends', "Town|People\r\nAyr|1'200.5\nRye|−30\r\r\n"],
  ['a sep= line', 'sep=:\nTown:People\nAyr:1200.5\nRye:-30'],
  ['blank rows', '\n\nTown,People\n\nAyr,1200.5\n,\n \nRye,-30\n,\n'],
  ['an empty margin', ',Town,People,\n,Ayr,1200.5,\n,Rye,-30,'],
  ['spaces around quotes', '"Town", "People"\n "Ayr" , "1,200.5"\n"Rye", -30'],
  ['a code fence', '```csv\nTown,People\nAyr,1200.5\nRye,-30\n```\n'],
  ['full-width digits and padding', 'Town,People\nAyr\0\0,１２００．５\nRye,-30\n\x1a'],
])('a file with %s reads as a clean one, with no warning', async (_, text) =>
  expect(await read(text)).toMatchObject({ rows: TOWNS, warnings: [], doubts: [] }),
);

test.each([
  ['a title', 'Our towns\n', '', 'Our towns'],
  ['padded titles', 'Our towns,\n2024,\n,\n', '', '2024'],
  ['a title with other delimiters', 'Towns; all | some\n\n', '', 'Towns'],
  ['labels with values', 'Source,Census\nYear,2024\n\n', '', 'Source'],
  ['comments', '# made by a tool, in May\n# do not edit\n', '', 'do not edit'],
  ['notes', '', '\nSource: the census,\nFigures are rounded,\n', 'rounded'],
  ['a note with a comma', '', 'Source: census, second edition\n', 'Source'],
  ['a total', '', 'Total,1170.5\n', 'Line 4 is left out as the total'],
  ['the header again', '', 'Town,People\n', 'repeat of the header'],
])('leaves out %s, and says so', async (_, above, below, warning) =>
  expect(await read(`${above}Town,People\nAyr,1200.5\nRye,-30\n${below}`)).toMatchObject({
    rows: TOWNS,
    warnings: [expect.stringContaining(warning)],
  }),
);

test.each([
  ['an empty corner', ',a,b\nx,1,2\ny,3,4', ['Column 1', 'a', 'b'], 2],
  ['an empty corner over text', ',a\nx,p\ny,q', ['Column 1', 'a'], 2],
  ['one heading', 'name,,\nx,1,2\ny,3,4', ['name', 'Column 2', 'Column 3'], 2],

  [
    'repeats',
    'a,a,a 2,__proto__,constructor\n1,2,3,4,5',
    ['a', 'a 3', 'a 2', '__proto__ 2', 'constructor'],
    1,
  ],
  ['years', 'Land,2023,2024\nx,1,2\ny,3,4', ['Land', '2023', '2024'], 2],
  ['one year', 'Country,2023\nx,1\ny,3', ['Country', '2023'], 2],
  ['numbered columns', '0,1,2\n5,1,7\n4,4,2', ['0', '1', '2'], 2],
  [
    'groups above',
    ',Sales,,Costs,\nLand,Q1,Q2,Q3,Q4\nx,1,2,3,4\ny,1,2,3,4',
    ['Land', 'Q1', 'Q2', 'Q3', 'Q4'],
    2,
  ],
  ['units below', 'item,mass,cost\n,kg,(€)\nx,1,2\ny,3,4', ['item', 'mass', 'cost'], 2],
  ['a title over text', 'Staff,,\nname,role,team\nAnn,chef,A', ['name', 'role', 'team'], 1],
  ['a wordy first row', 'a,b,c\nx,soon,later\ny,1,2\nz,3,4', ['a', 'b', 'c'], 3],
  ['a sparse last row', 'a,b\nx,1\ny,2\nz,', ['a', 'b'], 3],
  ['a sparse last row under a line break', 'a,b\nx,"p\nq"\nz,', ['a', 'b'], 2],
  ['a sparse last row among blank ones', 'a,b\n\nx,1\n\ny,2\n\nz,', ['a', 'b'], 3],
  ['a wordy long row', 'a,b\nu,1\nv,NA\nw,2\nx,see,below\ny,3\nz,4', ['a', 'b', 'Column 3'], 6],
  ['a long second row', 'a,b\nu,1\nx,see,below\ny,3\nz,4', ['a', 'b', 'Column 3'], 4],
  ['a hash for a heading', '#,name\n1,x\n2,y', ['#', 'name'], 2],
  ['brackets', '[id],[name]\n1,x', ['[id]', '[name]'], 1],
  ['no header', 'x,1\ny,2', ['Column 1', 'Column 2'], 2],
  ['no header over dates', '2024-01-01,1\n2024-01-02,2', ['Column 1', 'Column 2'], 2],
  ['one column', 'name\nAnn\nBob', ['name'], 2],
  ['one column of decimal commas', 'price\n1,5\n2,25\n3', ['price'], 3],
  ['one column with a comma in it', 'name\nAnn\nSmith, Bob\nCy\nDi', ['name'], 4],
  ['commas in a semicolon file', 'name, first;size, m\nAnn, B;1,5\nCy, D;2,5', ['name, first', 'size, m'], 2],
  ['semicolons in a comma file', 'name,tags\nAnn,a;b;c\nCy,d;e;f', ['name', 'tags'], 2],
])('finds the columns of a file with %s', async (_, text, names, length) =>
  expect(await read(text)).toMatchObject({ names, length }),
);

test('a total that is not the sum stays a row', async () =>
  expect(await read('a,b\nx,1\ny,2\nTotal,9')).toMatchObject({
    length: 3,
    warnings: [expect.stringContaining('kept as a row')],
  }));

test('ragged rows keep every cell, and are named by their line in the file', async () => {
  const { cells, warnings } = await read('a,b\n"x\ny",1\nz\nw,2,extra\n');
  expect(cells).toEqual([
    ['x\ny', 'z', 'w'],
    [1, null, 2],
    [null, null, 'extra'],
  ]);
  expect(warnings.join('\n')).toMatch(/Line 5 has 3 cells, but the header has 2.*\nLine 4 has 1 cell,/);
});

test.each([
  ['a\tb\n"Weird Al" Y\t1\n"Bo"\t2', ['"Weird Al" Y', 'Bo']],
  ['a,b\n"say \\"hi\\", Al",1\nBo,2', ['say "hi", Al', 'Bo']],
  ['a,b\n"say "hi" now",1\n"Bo",2', ['say "hi" now', 'Bo']],
  ['a,b\n5" nail,1\n"x, ""y""",2', ['5" nail', 'x, "y"']],
  ['a,b\n="007",1\n="008",2', ['007', '008']],
])('the quotes of %j swallow no row', async (text, first) =>
  expect((await read(text)).cells).toEqual([first, [1, 2]]),
);

test('the header, the delimiter and the absence of a header can be chosen', async () => {
  expect((await read('a,b\nc,d\n\ne,f\ng,h', { headerRow: 4 })).rows).toEqual([{ e: 'g', f: 'h' }]);
  expect(await read('a,b\nc,d', { headerRow: 0 })).toMatchObject({ length: 2, headerRow: 0, warnings: [] });
  expect((await read('a,b c\n1,5 2', { delimiter: ' ' })).rows).toEqual([{ 'a,b': 1.5, c: 2 }]);
  await expect(read('a,b\n\nc,d', { headerRow: 2 })).rejects.toThrow('Line 2 is empty');
});

test.each([
  ['a,b\nx,1\ny,"2\nz,3', 'Line 3 opens a quote'],
  ['a,b\n"x,1\n"y",2\nz,3', 'Line 2 opens a quote'],
  [`a,b,c\n${'x,1,2\n'.repeat(20)}y,1`, 'cut off: line 22 stops after 2 of 3'],
  ['a,b\n', 'no rows under its header'],
  [',,\n,,', 'only empty cells'],
])('refuses %j', (text, cause) => expect(read(text)).rejects.toThrow(cause));

test.each([
  ['lists beside them', 'n,of\n2,EUR\n"2,4","INR,BTN"\n', '2,4', 'holds lists such as “2,4”'],
  ['a longer list', 'n;of\n2;a\n2,4;b\n1,3;c\n1,2,5;d\n', '2,4', 'holds lists such as “2,4”'],
  ['no clue', 'n,of\n2,a\n"2,4",b\n', 2.4, 'has “2,4”, read as 2.4'],
  ['decimal commas beside them', 'n,of\n2,"0,05"\n"2,4","1,50"\n', 2.4, undefined],
  ['semicolons', 'n;of\n2;a\n2,4;b\n', 2.4, undefined],
])('whole numbers with commas are lists or decimals, given %s', async (_, text, value, warning) => {
  const { rows, warnings } = await read(text);
  expect([rows[1].n, warnings]).toEqual([value, warning ? [expect.stringContaining(warning)] : []]);
});

test('a list whose first line comes again is told that the line was taken for a header', async () =>
  expect((await read('Apples\nPears\nApples\n')).warnings).toEqual([
    expect.stringContaining('Line 1 is taken as the header, but “Apples” is also a row'),
  ]));
