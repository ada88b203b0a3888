import { zipSync } from 'fflate';

/** A value, a number with its format, or the XML of a cell from after its address. */
export type TestCell = string | number | boolean | null | { value: number; format: string } | { xml: string };

interface Extras {
  /** Attributes of `workbookPr`. */
  settings?: string;
  hidden?: string[];
  /** XML to follow the cells of each sheet. */
  after?: string;
  /** Changes each sheet's XML. */
  edit?(xml: string): string;
}

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** An xlsx file laid out as Excel does it, of up to 26 columns. */
export function workbook(sheets: Record<string, TestCell[][]>, extras: Extras = {}): Uint8Array {
  const { settings = '', hidden = [], after = '', edit = (xml: string) => xml } = extras;
  const [strings, formats] = [new Map<string, number>(), new Map<string, number>()];

  function cellXml(cell: TestCell): string {
    if (cell === null) return '/>';
    if (typeof cell === 'string') return ` t="s"><v>${indexIn(strings, cell)}</v></c>`;
    if (typeof cell === 'boolean') return ` t="b"><v>${Number(cell)}</v></c>`;
    if (typeof cell === 'number') return `><v>${cell}</v></c>`;
    return 'xml' in cell
      ? `${cell.xml}</c>`
      : ` s="${indexIn(formats, cell.format) + 1}"><v>${cell.value}</v></c>`;
  }
  const rowXml = (cells: TestCell[], row: number) =>
    `<row r="${row + 1}">${each(cells, (cell, at) => `<c r="${String.fromCharCode(65 + at)}${row + 1}"${cellXml(cell)}`)}</row>`;

  const names = Object.keys(sheets);
  const link = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATION}/${kind}" Target="${target}"/>`;
  const sheetTag = (name: string, at: number) =>
    `<sheet name="${escaped(name)}" r:id="r${at}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`;

  const parts = {
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at}.xml`,
        edit(`<worksheet><sheetData>${each(rows, rowXml)}</sheetData>${after}</worksheet>`),
      ]),
    ),
    'xl/workbook.xml': `<workbook><workbookPr ${settings}/><sheets>${each(names, sheetTag)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(names, (_, at) => link(`r${at}`, 'worksheet', `worksheets/sheet${at}.xml`))}${link('s', 'sharedStrings', '/xl/sharedStrings.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each([...strings.keys()], (text) => `<si><t>${escaped(text)}</t></si>`)}</sst>`,
    'xl/styles.xml': stylesXml([...formats.keys()]),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])), {
    level: 1,
  });
}

/** A format of digits alone, such as `#14`, stands for the built-in one with that number. */
function stylesXml(formats: string[]): string {
  const idOf = (format: string, at: number) => /^#([1-9]\d*)$/.exec(format)?.[1] ?? 164 + at;
  const codes = each(
    formats,
    (format, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escaped(format)}"/>`,
  );
  const styles = each(formats, (format, at) => `<xf numFmtId="${idOf(format, at)}"/>`);
  return `<styleSheet><numFmts>${codes}</numFmts><cellXfs><xf numFmtId="0"/>${styles}</cellXfs></styleSheet>`;
}

function indexIn(known: Map<string, number>, text: string): number {
  const index = known.get(text) ?? known.size;
  known.set(text, index);
  return index;
}

function each<Item>(items: Item[], write: (item: Item, at: number) => string): string {
  return items.map(write).join('');
}

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}
