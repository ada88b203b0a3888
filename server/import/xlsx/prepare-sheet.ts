import { checkShape, MOST_LINES, refusal } from '../refusal.ts';

/** A sheet as read-excel-file should get it. */
export interface PreparedSheet {
  xml: string;
  /** How many cells hold something. */
  cellCount: number;
  /** The cells whose formulas were saved without their results. */
  uncalculated: string[];
}

const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])([^<>]*)>/g;
const VALUE = /<(?:\w+:)?v(?:\s[^<>/]*)?>([^<]+)</;
const [ADDRESS, STYLE, TYPE] = [attribute('r'), attribute('s'), attribute('t')];
const LAST_ROW = 1_048_576;

/**
 * read-excel-file drops a number's format, and with it percentages, currencies, times and leading zeros. It also
 * empties errors, reads ISO dates in the local zone, and pads every row to the widest. So each cell is written
 * again: with its address, errors and dates as text, and a number followed by the index of its style.
 * Cells that hold nothing are left out, and a sheet that is too large is refused before it takes any memory.
 */
export function prepareSheet(data: string): PreparedSheet {
  const rows: string[] = [];
  const uncalculated: string[] = [];
  let cells: string[] = [];
  let [row, column, width, cellCount] = [0, 0, 0, 0];

  function endRow(): void {
    if (cells.length === 0) return;
    if (!(row <= LAST_ROW)) throw refusal(`The workbook is damaged: it has a row ${row}.`);
    checkShape(rows.push(`<row r="${row}">${cells.join('')}</row>`), width, MOST_LINES);
    checkShape(row, width, LAST_ROW);
    cellCount += cells.length;
    cells = [];
  }

  for (const { tag, attributes, content } of elementsOf(data)) {
    const address = ADDRESS.exec(attributes)?.[1];
    if (tag === 'row') {
      endRow();
      [row, column] = [address ? Number(address) : row + 1, 0];
      continue;
    }

    column = address ? columnNumber(address) : column + 1;
    const place = address ?? columnLetters(column) + row;
    const cell = rewritten(attributes, content);
    if (cell) {
      width = Math.max(width, column);
      cells.push(`<c r="${place}"${cell}</c>`);
    } else if (/<(\w+:)?f[\s>]/.test(content) && TYPE.exec(attributes)?.[1] !== 'str')
      uncalculated.push(place);
  }
  endRow();
  return { xml: `<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`, cellCount, uncalculated };
}

/** The position of a cell's column, from 1: `B7` gives 2. */
export function columnNumber(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) number = number * 26 + address.charCodeAt(at) - 64;
  return number;
}

function columnLetters(number: number): string {
  return number > 0
    ? columnLetters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26))
    : '';
}

/** Each row and cell, with all that stands between its tag and the next one's. */
function* elementsOf(data: string) {
  let open: RegExpExecArray | undefined;
  const element = ({ 0: whole, 1: tag, 2: attributes = '', index }: RegExpExecArray, end?: number) => ({
    tag,
    attributes,
    content: data.slice(index + whole.length, end),
  });

  for (const next of data.matchAll(ROW_OR_CELL)) {
    if (open) yield element(open, next.index);
    open = next;
  }
  if (open) yield element(open);
}

/** A cell from after its address up to its closing tag, or undefined if it is empty. */
function rewritten(attributes: string, content: string): string | undefined {
  const type = TYPE.exec(attributes)?.[1] ?? 'n';
  if (type === 'inlineStr') {
    const text = content.slice(0, Math.max(0, content.search(/<\/(\w+:)?c>/)));
    if (/<(\w+:)?is[\s>]/.test(text)) return ` t="inlineStr">${text}`;
  }

  const value = VALUE.exec(content)?.[1];
  if (value === undefined) return undefined;
  if (type === 'n') return `><v>${value.trim()} ${STYLE.exec(attributes)?.[1] ?? 0}</v>`;
  if (type === 'b') return ` t="b"><v>${/1|true/i.test(value) ? 1 : 0}</v>`;
  return ` t="${type === 's' ? type : 'str'}"><v>${value}</v>`;
}

function attribute(name: string): RegExp {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`);
}
