import { quoted } from '../chart/read-rows.ts';
import type { TypedColumn } from './column-types.ts';
import { type RawCell, textOf } from './raw-cell.ts';
import type { Tally } from './tally.ts';

/** What programs write for no value. Words such as "None" and "Unknown" are answers, and Null is a surname. */
const PLACEHOLDER = /^(NULL|null|\\N|#?N\/A|n\/a|NaN|NA|<NA>)$/;

/** Each cell as it was written. */
export function textColumn(name: string, tally: Tally): TypedColumn {
  return textWithout(name, tally, []);
}

/** The same, but what programs write for no value is missing. */
export function clearedTextColumn(name: string, tally: Tally): TypedColumn {
  const marks = tally.entries
    .flatMap(({ cell, isMissing }) => (isMissing && PLACEHOLDER.test(textOf(cell)) ? cell : []))
    .filter((mark) => mark !== 'NA' || !holdsPlaceCodes(name, tally));
  const remark = `has ${quoted(marks)}, read as missing. Set its type to text to keep it as written.`;
  return { ...textWithout(name, tally, marks), remarks: marks.length > 0 ? [remark] : [] };
}

function textWithout(name: string, { entries, codes }: Tally, marks: RawCell[]): TypedColumn {
  const texts = entries.map(({ cell }) => (marks.includes(cell) ? null : textOf(cell) || null));
  const values = Array.from(codes, (code) => texts[code] ?? null);
  return { name, type: 'text', values, strays: [], remarks: [] };
}

/** Among codes, NA is Namibia or North America. */
function holdsPlaceCodes(name: string, { given }: Tally): boolean {
  const isPlace = /country|region|continent|market|territory|iso|code/i.test(name);
  return isPlace || given.some(({ cell }) => /^[A-Z]{2,5}$/.test(textOf(cell)));
}
