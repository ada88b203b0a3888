import { means } from '../../dashboard/column-words.ts';
import type { Cell } from '../../query/data-table.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { entriesOf } from '../items.ts';
import { anyOf, bare, cut, has, inside, toLabel, without } from '../phrase.ts';
import { takeTitle } from '../request.ts';
import { sampleValue } from '../sample.ts';
import { unitFormat } from '../unit-format.ts';
import { INTO_COLUMNS, TABLE_NOUN } from './widget-words.ts';

const USUAL_COLUMNS = ['Name', 'Date', 'Amount'];
const MOST_COLUMNS = 20;
const ROWS = 3;
const DATE = anyOf('date|day|due|created|updated|when|deadline');

/** A table of the columns that a phrase names, with rows that are invented and marked so. */
export function sampleTable(phrase: string): DraftNode {
  const { title: given, text } = takeTitle(phrase);
  const parts = cut(text, INTO_COLUMNS);
  const subject = without(without(parts?.before ?? text, TABLE_NOUN), /^(?:of|for)\b/i);
  const named = entriesOf(without(inside(parts?.after ?? ''), / columns$/i)).map((entry) =>
    toLabel(bare(entry)),
  );
  const names = named.some(Boolean)
    ? [...new Set(named)].filter((name) => name && name !== '__proto__').slice(0, MOST_COLUMNS)
    : USUAL_COLUMNS;

  const rows = Array.from({ length: ROWS }, (_, at) =>
    Object.fromEntries(names.map((name) => [name, sampleCell(name, at)])),
  );
  const columns = names.map((name) => ({ name, ...(isFigure(name) && unitFormat(sampleValue(name).unit)) }));
  return {
    type: 'Table',
    props: { title: given ?? (toLabel(bare(subject)) || 'Table'), columns, rows, sample: true },
  };
}

function sampleCell(name: string, at: number): Cell {
  if (has(name, DATE)) return `2025-01-0${at + 1}`;
  return isFigure(name) ? sampleValue(name, at).value : `${name} ${at + 1}`;
}

function isFigure(name: string): boolean {
  return (['money', 'amount', 'level', 'share'] as const).some((meaning) => means(name, meaning));
}
