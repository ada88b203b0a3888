import type { DraftNode, DraftView } from '../../starters/draft.ts';
import { isCourtesy, sentencesOf } from '../items.ts';
import { bare, cut, has } from '../phrase.ts';
import type { PlanData } from '../plan-data.ts';
import { atMost, inProse, type Remarks } from '../remarks.ts';
import { type Outline, outlineOf, type Request, titleOf } from '../request.ts';
import { sourceOf } from '../table/source.ts';
import { dashboardOfData } from './dashboard-of-data.ts';
import { laidOut } from './lay-out.ts';
import { readWidget } from './read-widget.ts';
import { usualWidgets } from './usual-widgets.ts';
import { widgetPhrases } from './widget-phrases.ts';
import { asksForRows, namesFilter } from './widget-words.ts';

const MOST_WIDGETS = 50;

/** A dashboard of the widgets named. With none named, those that suit the data, or else its subject. */
export function planDashboard(
  request: Request,
  data: PlanData | undefined,
  remarks: Remarks,
): DraftView | undefined {
  const { head, body } =
    data && asksForRows(request.text) ? { head: request.text, body: '' } : dashboardOutline(request.text);
  const title = request.title ?? (titleOf(head) || 'Dashboard');
  if (data)
    return dashboardOfData({ title, head, sentences: phrasesOf(body, remarks) }, sourceOf(data), remarks);

  const named = readWidgets(body, remarks);
  const widgets = named.length > 0 ? named : readWidgets(usualWidgets(`${head} ${title}`) ?? '', remarks);
  if (widgets.length === 0) return undefined;

  const samples = widgets.flatMap(({ props }) =>
    'sample' in props && props.sample ? `“${props.title}”` : [],
  );
  if (named.length === 0) remarks.notes.push('No widgets were named, so the usual ones are assumed.');
  if (samples.length > 0)
    remarks.notes.push(`No values were given for ${inProse(samples)}, so sample data is shown.`);
  return laidOut(title, widgets);
}

/** Widgets may follow with no "with": `dashboard of revenue, orders and churn`. */
function dashboardOutline(text: string): Outline {
  const outline = outlineOf(text);
  const noun = cut(outline.head, /\bdashboard\b/i);
  const isListed =
    has(text.slice(outline.head.length), /^,/) ||
    (!outline.body && has(outline.head, / and |(?<!(?:for|in) \d{3})\d$/));
  if (!noun?.after || !isListed || has(noun.after, /^for (?:my|our|the|an?) /i)) return outline;
  const head = `${noun.before} ${noun.match}`.trim();
  return { head, body: text.slice(head.length).trim() };
}

/** The phrases of each sentence. */
function phrasesOf(body: string, remarks: Remarks): string[][] {
  const isLines = has(body, /[\n;]/);
  const all = sentencesOf(body).flatMap((sentence, line) =>
    widgetPhrases(sentence, isLines).map((phrase) => ({ phrase, line })),
  );
  const kept = atMost(all, MOST_WIDGETS, 'widgets', remarks).filter(
    ({ phrase }) => !isCourtesy(bare(phrase)),
  );
  const lines = [...new Set(kept.map(({ line }) => line))];
  return lines.map((own) => kept.filter(({ line }) => line === own).map(({ phrase }) => phrase));
}

function readWidgets(body: string, remarks: Remarks): DraftNode[] {
  return phrasesOf(body, remarks)
    .flat()
    .flatMap((phrase) => {
      const isFilter = namesFilter(phrase);
      if (isFilter) remarks.notes.push('A filter narrows a dataset, so attach one first.');
      const widget = isFilter ? undefined : readWidget(phrase, remarks);
      if (!widget) remarks.unused.push(phrase);
      return widget ?? [];
    });
}
