import type { Dataset } from '../project/schema.ts';
import type { Row } from '../query/data-table.ts';

/** A dataset as the planner sees it. The widgets that it plans name the dataset, and hold none of its rows. */
export interface PlanData {
  id: string;
  columns: Dataset['columns'];
  /** All the rows, or a few hundred from all over the table. */
  rows: Row[];
  /** How many rows the dataset has. */
  length: number;
}
