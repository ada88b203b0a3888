import { getAt } from '../bindings/path.ts';
import type { Scope } from '../bindings/resolve.ts';
import type { ChartData } from '../chart/chart-data.ts';
import type { ViewNode } from '../project/schema.ts';
import type { Cell } from './data-table.ts';
import type { Page, Query } from './run-query.ts';

/** The key of a tool's result under which each widget on a dataset finds its data, by its node's id. */
export const WIDGETS_KEY = '_widgets';

export const TABLE_PAGE_SIZE = 10;

export interface WidgetData {
  Metric: { value: Cell };
  Chart: ChartData;
  /** The first page, and the query that the next ones start from. */
  Table: Page & { query: Query };
  Filter: { options?: string[]; more?: number; min?: Cell; max?: Cell };
}

/** What the engine worked out for a widget, or why it could not. Undefined until the view's tool has answered. */
export function widgetData<T extends keyof WidgetData>(
  node: { id: string; type: T },
  scope: Scope,
): WidgetData[T] | { problem: string } | undefined;
export function widgetData({ id }: { id: string }, scope: Scope): unknown {
  return getAt(scope.data, [WIDGETS_KEY, id]);
}

/** The id of the dataset that a node shows or filters. */
export function datasetOf({ props }: Pick<ViewNode, 'props'>): string | undefined {
  return 'dataset' in props ? props.dataset : undefined;
}
