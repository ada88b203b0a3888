import { refuse } from '../../edits/edit.ts';
import type { ViewNode } from '../../project/schema.ts';
import { datasetOf } from '../../query/widget-data.ts';
import { tableOfRows } from '../../table/table-of-rows.ts';
import { inside, without } from '../phrase.ts';
import type { PlanData } from '../plan-data.ts';
import { fitsName, wordsOf } from '../table/mentions.ts';
import { quoted } from './node-words.ts';
import { dataOf, type Scene } from './scene.ts';

export type Sheet = Pick<PlanData, 'columns' | 'rows'>;
export type Column = Sheet['columns'][number];

/** The columns that a widget can show, with whatever rows are at hand. */
export function sheetOf(node: ViewNode, scene: Scene): Sheet {
  return (
    shownData(node, scene) ??
    tableOfRows('rows' in node.props && Array.isArray(node.props.rows) ? node.props.rows : [])
  );
}

/** The dataset that a widget shows, if it shows one. */
export function shownData(node: ViewNode, { project, data }: Scene): PlanData | undefined {
  const dataset = project.datasets.find(({ id }) => id === datasetOf(node));
  return data && data.id === datasetOf(node) ? data : dataset && dataOf(dataset);
}

/** The columns that the whole of a phrase could name. */
export function columnsLike(phrase: string, sheet: Sheet): Column[] {
  const name = inside(without(without(phrase, /^(?:the|an?|each) /i), / columns?$/i));
  const words = wordsOf(name);
  const exact = sheet.columns.filter((column) => wordsOf(column.name).join() === words.join());
  if (exact.length > 0) return exact;

  const fitting = sheet.columns.filter((column) => fitsName(name, column.name));
  const inFull = fitting.filter((column) => wordsOf(column.name).length === words.length);
  return inFull.length > 0 ? inFull : fitting;
}

/** The one column that a phrase names. Refuses with the candidates when there are several, or none. */
export function columnNamed(phrase: string, sheet: Sheet): Column {
  const found = columnsLike(phrase, sheet);
  const names = (columns: Column[]) => quoted(columns.map(({ name }) => name));
  if (found.length > 1) refuse(`“${phrase}” could mean several columns: ${names(found)}.`);
  const known = sheet.columns.length > 0 ? ` The columns are ${names(sheet.columns)}.` : '';
  return found[0] ?? refuse(`No column matches “${inside(phrase)}”.${known}`);
}

/** The different values of a column of text, as far as they are known. */
export function valuesOf({ name, type, values }: Column, { rows }: Sheet): string[] {
  if (values || type !== 'text') return values ?? [];
  return [...new Set(rows.slice(0, 1000).flatMap((row) => (row[name] == null ? [] : String(row[name]))))];
}
