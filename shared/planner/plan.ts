import { LIMITS } from '../limits.ts';
import type { ViewKind } from '../project/schema.ts';
import { tableOfRecords } from '../query/data-table.ts';
import { DRAFT_DATASET, onDataset } from '../starters/add-dataset.ts';
import type { DraftView } from '../starters/draft.ts';
import { withInlineRows } from '../starters/inline-data.ts';
import type { Row, Table } from '../table/read-table.ts';
import { planChart, readsAsChart } from './chart/plan-chart.ts';
import { planDashboard } from './dashboard/plan-dashboard.ts';
import { asksForRows } from './dashboard/widget-words.ts';
import { planForm, readsAsForm } from './form/plan-form.ts';
import { has } from './phrase.ts';
import type { PlanData } from './plan-data.ts';
import { inProse, type Remarks } from './remarks.ts';
import { readRequest } from './request.ts';
import { oneOfEach, STARTERS } from './starters.ts';
import { isAboutTable, readQuestion } from './table/read-question.ts';
import { isInData, sourceOf } from './table/source.ts';
import { pastedTable, typedTable } from './table/typed-table.ts';
import { tidy } from './tidy.ts';

export type Plan =
  ({ ok: true; draft: DraftView } & Remarks) | { ok: false; message: string; examples: string[] };

const PLANNERS = { form: planForm, dashboard: planDashboard, chart: planChart };

/** Under the limit of a text prop, so that any phrase still fits one with a few words added. */
const LONGEST_READ = LIMITS.textLength - 1000;

/**
 * Turns a description into a view, with no model and no network. Its widgets name `data`, and hold none of its rows.
 * What is learnt about `data` is kept for as long as that object is, so pass the same one on each keystroke.
 */
export function plan(description: string, data?: PlanData): Plan {
  const remarks: Remarks = { notes: [], unused: [] };
  const typed = description.slice(0, LONGEST_READ);
  if (typed !== description) remarks.notes.push(`Only the first ${LONGEST_READ} characters were read.`);

  const pasted = data ? undefined : pastedTable(typed, remarks);
  if (pasted) return planInline(pasted.text, pasted.table, remarks.notes);
  return planView(typed, data, remarks);
}

/** The same on some records, for a view that stands alone: each widget holds what it shows of them. */
export function planWithRows(description: string, rows: Row[]): Plan {
  const remarks: Remarks = { notes: [], unused: [] };
  const table = typedTable(rows, remarks);
  return table ? planInline(description, table, remarks.notes) : plan(description);
}

function planInline(description: string, { columns, rows }: Table, earlier: string[]): Plan {
  const planned = plan(description, { id: DRAFT_DATASET, columns, rows, length: rows.length });
  if (!planned.ok) return planned;
  const { draft, notes } = withInlineRows(planned.draft, tableOfRecords(rows, columns));
  return { ...planned, draft, notes: [...earlier, ...planned.notes, ...notes] };
}

function planView(description: string, data: PlanData | undefined, remarks: Remarks): Plan {
  const request = readRequest(
    tidy(description).slice(0, LONGEST_READ),
    (word) => data !== undefined && isInData(word, sourceOf(data)),
  );
  const kind = request.kind ?? impliedKind(request.text, data);
  const draft = kind && PLANNERS[kind](request, data, remarks);
  if (!draft)
    return { ok: false, message: whyNot(kind, data), examples: kind ? STARTERS[kind] : oneOfEach() };

  const title = fitTitle(draft.title, remarks);
  return {
    ok: true,
    draft: onDataset({ ...draft, title }, data?.id ?? DRAFT_DATASET),
    notes: [...new Set(remarks.notes)],
    unused: [...new Set(remarks.unused)],
  };
}

function impliedKind(text: string, data?: PlanData): ViewKind | undefined {
  if (data && asksForRows(text)) return 'dashboard';
  if (data && has(text, /^(?:ask|collect)\b/i)) return 'form';
  if (data && asksAbout(text, data)) return 'chart';
  if (readsAsChart(text)) return 'chart';
  return readsAsForm(text) ? 'form' : undefined;
}

function asksAbout(text: string, data: PlanData): boolean {
  const question = readQuestion(text, sourceOf(data));
  const { mentions, where, aggregate, look, isOverPeriods, remarks } = question;
  // "Name, email and phone" is a form, though the data may have one of those words.
  if (
    remarks.unused.length > 0 &&
    !aggregate &&
    readsAsForm(text) &&
    !mentions.some(({ channel }) => channel)
  )
    return false;
  return (
    Boolean(mentions.length + where.length > 0 || aggregate || look.chart || isOverPeriods) &&
    isAboutTable(question)
  );
}

function whyNot(kind?: ViewKind, data?: PlanData): string {
  if (kind === 'form') return 'Name the fields of the form, as in “form with name and email”.';
  if (kind === 'dashboard' && !data)
    return 'Name what the dashboard shows, as in “dashboard with orders 12”.';
  if (!data) return 'No form, dashboard or chart was understood in this description.';
  return `No column of the data is what the description asks for. It has ${inProse(data.columns.map(({ name }) => `“${name}”`))}.`;
}

function fitTitle(title: string, remarks: Remarks): string {
  if (title.length <= LIMITS.titleLength) return title.trim() || 'Untitled';
  remarks.notes.push(`The title is cut to ${LIMITS.titleLength} characters.`);
  return `${title.slice(0, LIMITS.titleLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
