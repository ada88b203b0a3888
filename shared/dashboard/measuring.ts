import { columnPhrase, columnTitle } from '../chart/column-title.ts';
import { unitFormat } from '../planner/unit-format.ts';
import type { PropsOf } from '../project/schema.ts';
import { DRAFT_DATASET } from '../starters/add-dataset.ts';
import { means } from './column-words.ts';
import { type Profile, sizeOf } from './profile.ts';
import type { Shape } from './shape.ts';

/** The props by which a widget shows the dataset, less any rows that are totals. */
export function onRows({ label, totals }: Shape): Pick<PropsOf<'Metric'>, 'dataset' | 'where'> {
  const dataset = DRAFT_DATASET;
  return label && totals.length > 0
    ? { dataset, where: [{ column: label.name, op: 'notEquals', value: totals }] }
    : { dataset };
}

/** Only an amount is ever added up: never an id, a year or a rate. */
export function aggregateOf({ role }: Profile, { canSum }: Shape): 'sum' | 'mean' | 'median' {
  return role !== 'amount' ? 'mean' : canSum ? 'sum' : 'median';
}

/** How a measure's numbers are written. A rate that never passes 1 is a share. */
export function formatOf(measure: Profile): Pick<PropsOf<'Metric'>, 'format' | 'currency'> {
  const isShare = !measure.unit && means(measure.name, 'share') && sizeOf(measure) <= 1;
  return isShare ? { format: 'percent' } : unitFormat(measure.unit);
}

/** A column's name as a heading. */
export function titleOf({ name }: Pick<Profile, 'name'>): string {
  return columnTitle(name);
}

/** The same within a sentence, where `Product name` is just the product. */
export function phraseOf({ name }: Pick<Profile, 'name'>): string {
  return columnPhrase(name).replace(/(?<=\S) name$/, '');
}
