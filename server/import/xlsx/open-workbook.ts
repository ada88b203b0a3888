import { posix } from 'node:path';
import { quoted } from '#shared/chart/read-rows.ts';
import { LIMITS } from '#shared/limits.ts';
import { decodeText } from '../decode-text.ts';
import { openZip, type ZipEntry } from '../open-zip.ts';
import { refusal, tooLarge } from '../refusal.ts';
import { type CellFormat, cellFormats } from './cell-formats.ts';
import { tagsNamed } from './xml-tags.ts';

export interface Sheet {
  name: string;
  isHidden: boolean;
  xml(): string;
}

export interface Workbook {
  sheets: Sheet[];
  /** The XML of the texts that the sheets share, if there are any. */
  strings?: string;
  /** By the index of a cell's style. */
  formats: (CellFormat | undefined)[];
}

/** Finds the parts of an xlsx file. Only what is read gets unzipped, and all of that counts towards the size limit. */
export function openWorkbook(bytes: Buffer): Workbook {
  const entries = openZip(bytes);
  let unzipped = 0;

  function read(path = ''): string | undefined {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return undefined;
    unzipped += entry.size;
    if (unzipped > LIMITS.fileBytes) throw tooLarge(unzipped, 'Unzipped, the workbook is at least');
    return decodeText(entry.read()).text;
  }

  function linksOf(path: string) {
    const folder = posix.dirname(path);
    const xml = read(posix.join(folder, '_rels', `${posix.basename(path)}.rels`)) ?? '';
    return tagsNamed(xml, 'Relationship').map((link) => ({
      id: link.get('Id'),
      kind: link.get('Type')?.split('/').at(-1),
      path: posix.resolve('/', folder, link.get('Target') ?? '').slice(1),
    }));
  }

  const path = linksOf('').find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const book = (path.endsWith('.xml') && read(path)) || '';
  const links = linksOf(path);
  const part = (kind: string) => read(links.find((link) => link.kind === kind)?.path ?? `xl/${kind}.xml`);
  const worksheets = new Map(
    links.filter(({ kind }) => kind === 'worksheet').map((link) => [link.id, link.path]),
  );

  const sheets = tagsNamed(book, 'sheet').flatMap((tag): Sheet[] => {
    const [name = '', target] = [tag.get('name'), worksheets.get(tag.get('id'))];
    const xml = () => read(target) ?? lacks(name);
    return target ? [{ name, isHidden: /hidden/i.test(tag.get('state') ?? ''), xml }] : [];
  });
  if (sheets.length === 0) throw refusal(whatItIs(entries));

  const countsFrom1904 = /^(1|true)$/.test(tagsNamed(book, 'workbookPr')[0]?.get('date1904') ?? '');
  return {
    sheets,
    strings: part('sharedStrings'),
    formats: cellFormats(part('styles') ?? '', countsFrom1904),
  };
}

function lacks(sheet: string): never {
  throw refusal(`The workbook is damaged: its sheet “${sheet}” is not in the file.`);
}

function whatItIs(entries: Map<string, ZipEntry>): string {
  const kinds = [
    ['xl/workbook.bin', 'a binary workbook (.xlsb)'],
    ['xl/workbook.xml', 'a workbook with no sheet of cells'],
    ['content.xml', 'an OpenDocument file'],
    ['word/document.xml', 'a Word document'],
    ['ppt/presentation.xml', 'a PowerPoint file'],
    ['index/document.iwa', 'an Apple Numbers or Pages file'],
  ];
  const [, kind] = kinds.find(([path = '']) => entries.has(path)) ?? [];
  if (kind) return `This is ${kind}. Save the table as CSV or .xlsx.`;
  return `This is a zip of ${quoted([...entries.keys()], 3)}, and not a workbook. Unpack it, and import the file inside.`;
}
