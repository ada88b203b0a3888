import type { DraftView } from '../../starters/draft.ts';
import { chartDraft, dashboardDraft } from '../../starters/drafts.ts';
import { anyOf, has } from '../phrase.ts';
import type { PlanData } from '../plan-data.ts';
import type { Remarks } from '../remarks.ts';
import type { Request } from '../request.ts';
import { chartOfTable } from '../table/chart-of-table.ts';
import { type Question, readQuestion } from '../table/read-question.ts';
import { type Source, sourceOf } from '../table/source.ts';
import { metricOfTable } from '../table/widgets-of-table.ts';
import { hasPairs } from './dots.ts';
import { findSeries } from './find-series.ts';
import { readChart } from './read-chart.ts';

const ASKS_FIGURE = anyOf('how much|what');

/** A view of one chart. Over data, a question whose answer is one figure gets that figure. */
export function planChart(
  request: Request,
  data: PlanData | undefined,
  remarks: Remarks,
): DraftView | undefined {
  if (data) {
    const source = sourceOf(data);
    const question = readQuestion(`${request.opening} ${request.text}`, source);
    if (!hasOwnValues(request.text, question)) return answer(request, question, source, remarks);
    remarks.notes.push('The values in the description are drawn, not the attached rows.');
  }

  const { title, props } = readChart(request.text, remarks);
  if (props.sample) {
    const example =
      { scatter: '(1, 2) (3, 5)', histogram: '3, 5, 5, 8' }[String(props.chart)] ?? 'Jan 120, Feb 180';
    remarks.notes.push(`No values were given, so this is sample data. Add yours after a colon: ${example}.`);
  }
  return chartDraft(request.title ?? title, props);
}

/** Whether text with no word for a chart is still a series of values. */
export function readsAsChart(text: string): boolean {
  const points = findSeries(text).series.flatMap((series) => series.points);
  const isSeries =
    points.length > 1 && points.every(({ value, rest }) => value !== null && !rest) && /[,;\n]/.test(text);
  return isSeries || hasPairs(text);
}

/** Whether a phrase brings numbers to draw, and not just years or limits that narrow the data. */
function hasOwnValues(text: string, question: Question): boolean {
  const numbers = question.remarks.unused.join(' ').match(/\d+/g) ?? [];
  return numbers.length > 1 && (readsAsChart(text) || question.mentions.length === 0);
}

function answer(
  request: Request,
  question: Question,
  source: Source,
  remarks: Remarks,
): DraftView | undefined {
  const wantsFigure = !request.kind && (question.aggregate || has(request.text, ASKS_FIGURE));
  // "How many by size" and "count of sizes" want a bar for each.
  const isCounted =
    question.aggregate === 'count' &&
    !/^how many\b/i.test(request.text) &&
    question.mentions.some(({ isVague }) => !isVague);
  const figure = wantsFigure && !isCounted ? metricOfTable(question, source, remarks) : undefined;
  if (figure) return dashboardDraft(request.title ?? figure.title, [{ type: 'Metric', props: figure }]);

  const chart = chartOfTable(question, source, remarks);
  return chart && chartDraft(request.title ?? chart.title, chart.props);
}
