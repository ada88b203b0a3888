import { dashboardOf } from '../../dashboard/dashboard-of.ts';
import { tableOfRecords } from '../../query/data-table.ts';
import type { DraftView } from '../../starters/draft.ts';
import { dashboardDraft } from '../../starters/drafts.ts';
import type { Table } from '../../table/read-table.ts';
import { isCourtesy, sentencesOf } from '../items.ts';
import { bare, cut, has } from '../phrase.ts';
import { atMost, inProse, type Remarks } from '../remarks.ts';
import { type Outline, outlineOf, type Request, titleOf } from '../request.ts';
import { type ReadWidget, readWidget } from './read-widget.ts';
import { usualWidgets } from './usual-widgets.ts';
import { widgetPhrases } from './widget-phrases.ts';

const MOST_WIDGETS = 50;

/** A dashboard of the widgets named. With none named, those that suit the table, or else its subject. */
export function planDashboard(
  request: Request,
  table: Table | undefined,
  remarks: Remarks,
): DraftView | undefined {
  const { head, body } = dashboardOutline(request.text);
  const title = request.title ?? (titleOf(head) || 'Dashboard');

  const named = readWidgets(body, table, remarks);
  if (named.length === 0 && table) {
    remarks.notes.push('No widgets were named, so they are chosen from the columns of the data.');
    return dashboardOf(tableOfRecords(table.rows, table.columns), title);
  }
  const read =
    named.length > 0 ? named : readWidgets(usualWidgets(`${head} ${title}`) ?? '', undefined, remarks);
  if (read.length === 0) return undefined;

  const samples = read.flatMap(({ sample }) => (sample ? `“${sample}”` : []));
  if (named.length === 0) remarks.notes.push('No widgets were named, so the usual ones are assumed.');
  if (samples.length > 0)
    remarks.notes.push(`No values were given for ${inProse(samples)}, so sample data is shown.`);
  return dashboardDraft(
    title,
    read.map(({ widget }) => widget),
  );
}

/** Widgets may follow with no "with": `dashboard of revenue, orders and churn`. */
function dashboardOutline(text: string): Outline {
  const outline = outlineOf(text);
  const noun = cut(outline.head, /\bdashboard\b/i);
  const isListed =
    has(text.slice(outline.head.length), /^,/) || (!outline.body && has(outline.head, / and |\d$/));
  if (!noun?.after || !isListed || has(noun.after, /^for (?:my|our|the|an?) /i)) return outline;
  const head = `${noun.before} ${noun.match}`.trim();
  return { head, body: text.slice(head.length).trim() };
}

function readWidgets(body: string, table: Table | undefined, remarks: Remarks): ReadWidget[] {
  const isLines = has(body, /[\n;]/);
  const phrases = sentencesOf(body).flatMap((sentence) => widgetPhrases(sentence, isLines));

  return atMost(phrases, MOST_WIDGETS, 'widgets', remarks).flatMap((phrase) => {
    if (isCourtesy(bare(phrase))) return [];
    const read = readWidget(phrase, table, remarks);
    if (!read) remarks.unused.push(phrase);
    return read ?? [];
  });
}
