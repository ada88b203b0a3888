import type { NodeOf, PropsOf, ViewNode } from '../../project/schema.ts';
import type { Parts } from '../phrase.ts';
import type { Sheet } from './columns.ts';

export type Widget = ViewNode & NodeOf<'Chart' | 'Metric' | 'Table' | 'Progress'>;

/** What a setting may do to each type of widget: gives the props to change, or refuses. */
export type Changes = {
  [T in Widget['type']]?: (parts: Parts, props: PropsOf<T>, sheet: Sheet) => Partial<PropsOf<T>>;
};

/** Some words of a clause, such as `top 5`, and what they ask of a widget. */
export interface Setting extends Changes {
  pattern: RegExp;
  /** Which widgets are meant when none is named, if any of them is there. */
  prefers?(node: ViewNode): boolean;
}

/** Ends the name of a column: the clause ends, or another setting starts. */
export const COLUMN = String.raw`(?<column>.+?)(?= instead\b|$|,| (?:and|as|with|in|on|then|stacked|sorted|top \d|(?:split|colou?red|faceted|grouped) by|by|per)\b)`;

/** A setting's pattern, as whole words anywhere in a clause. */
export function words(source: string): RegExp {
  return new RegExp(`(?<![\\w'’])(?:${source})(?![\\w'’])`, 'di');
}
