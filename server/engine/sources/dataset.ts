import type { JsonObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import type { DataTable } from '#shared/query/data-table.ts';
import { runQuery } from '#shared/query/run-query.ts';
import { querySchema } from '#shared/tools/query-inputs.ts';
import { PAGE_SIZE } from '#shared/tools/source-inputs.ts';
import { DATA_BUDGET, fitPage } from '../result-size.ts';
import { unknownValues } from '../unknown-values.ts';
import type { Answer } from './answer.ts';

/** One page of the answer to a query. */
export function answerFromDataset(table: DataTable, args: JsonObject): Answer {
  const { limit = PAGE_SIZE.usual, offset = 0, ...query } = parseInput(querySchema, args);
  const page = fitPage(runQuery(table, { ...query, limit, offset }), DATA_BUDGET);

  const next = offset + page.rows.length;
  const hasMore = next < page.total;
  const count = `${page.rows.length} of ${page.total} rows.${hasMore ? ` Pass offset ${next} for more.` : ''}`;
  return {
    text: [count, ...unknownValues(table, query.where ?? [])].join('\n'),
    data: { ...page, ...(hasMore && { nextOffset: next }) },
  };
}
