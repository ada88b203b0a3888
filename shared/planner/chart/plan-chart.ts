import type { DraftView } from '../../starters/draft.ts';
import { chartDraft } from '../../starters/drafts.ts';
import type { Table } from '../../table/read-table.ts';
import type { Remarks } from '../remarks.ts';
import type { Request } from '../request.ts';
import { findSeries } from './find-series.ts';
import { readChart } from './read-chart.ts';

/** A view of one chart. */
export function planChart(
  request: Request,
  table: Table | undefined,
  remarks: Remarks,
): DraftView | undefined {
  const chart = readChart(request.text, table, remarks);
  if (!chart) return undefined;

  if (chart.isSample) {
    remarks.notes.push(
      'No values were given, so this is sample data. Add yours after a colon: Jan 120, Feb 180.',
    );
  }
  return chartDraft(request.title ?? chart.title, {
    ...chart.props,
    ...(chart.isSample && { sample: true }),
  });
}

/** Whether text with no word for a chart is still a series of values. */
export function readsAsChart(text: string): boolean {
  const points = findSeries(text).series.flatMap((series) => series.points);
  return (
    points.length > 1 && points.every(({ value, rest }) => value !== null && !rest) && /[,;\n]/.test(text)
  );
}
