import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const table = (names: string) => `name;n\n${names.replaceAll(',', ';1\n')};2\n`;

test.each(
  ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'].flatMap((name) => [
    [name, true] as const,
    [name, false] as const,
  ]),
)('reads %s, with a mark: %s', (encoding, addBOM) => {
  const text = table('Zoë,東京一丁目,Москва');
  expect(decodeText(iconv.encode(text, encoding, { addBOM }))).toEqual({ text, encoding, warnings: [] });
});

test.each([
  ['windows-1252', 'Café'],
  ['windows-1252', '5 €'],
  ['windows-1252', 'José,Müller,Søren,São Paulo,O’Neil,“ok”,20 °C,m²,Œuvre,ÉCOLE'],
  ['windows-1252', 'Þórður,Reykjavík,Ísafjörður'],
  ['windows-1250', 'Łódź,Kraków,Gdańsk,Białystok'],
  ['windows-1250', 'Dvořák,Plzeň,České Budějovice'],
  ['windows-1254', 'İstanbul,Eskişehir,Muğla,Çankırı'],
  ['windows-1257', 'Šiauliai,Panevėžys,Klaipėda,Rīga,Liepāja,Ķekava'],
  ['windows-1251', 'Москва,Санкт-Петербург,Новосибирск'],
  ['windows-1253', 'Αθήνα,Θεσσαλονίκη,Πάτρα,Ηράκλειο'],
  ['macintosh', 'Köln,Zürich,Genève,Málaga'],
  ['cp850', 'Köln,Zürich,Genève,Málaga'],
  ['shift_jis', '東京都,大阪府,さいたま市,データ'],
  ['gbk', '北京,上海,广州市,中国人民银行'],
  ['euc-kr', '서울특별시,부산,대구,인천'],
  ['big5', '台北市,高雄市,中華民國,新竹縣'],
])('tells %s from %s, and shows what it made of it', (encoding, names) => {
  const { text, warnings } = decodeText(iconv.encode(table(names), encoding));
  expect(text).toBe(table(names));
  expect(warnings).toEqual([expect.stringContaining('not UTF-8')]);
});

test('a stray byte leaves the UTF-8 around it whole', () => {
  const bytes = Buffer.concat([Buffer.from('a\nZoë Götz '), Buffer.from('Café\n', 'latin1')]);
  expect(decodeText(bytes)).toMatchObject({
    text: 'a\nZoë Götz Café\n',
    warnings: [expect.stringContaining('Café')],
  });
});

test('a chosen encoding is used, and bytes that do not fit it are named', () => {
  const bytes = Buffer.from('a\nè', 'latin1');
  expect(decodeText(bytes, 'windows-1250')).toMatchObject({ text: 'a\nč', warnings: [] });
  expect(decodeText(bytes, 'utf-8').warnings).toEqual([expect.stringContaining('Line 2')]);
  expect(() => decodeText(bytes, 'klingon')).toThrow('no encoding “klingon”');
});

test.each(['utf-8', 'utf-16le'])('%s that stops within a character is cut off', (encoding) =>
  expect(() => decodeText(iconv.encode('name\nZoë\nÅsa é', encoding).subarray(0, -1))).toThrow('cut off'),
);
