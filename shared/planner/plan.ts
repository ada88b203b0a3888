import type { PropsOf } from '../project/schema.ts';
import type { DraftView } from '../starters/draft.ts';
import { chartDraft, dashboardDraft, formDraft, pairedRows, type Widget } from '../starters/drafts.ts';
import { parseNumber } from '../table/parse-number.ts';
import type { Row } from '../table/read-table.ts';
import { slug } from '../text/names.ts';
import { around, cut, inside, split, toLabel, without } from './phrase.ts';
import { STARTERS } from './suggest.ts';

export type Plan =
  | { ok: true; draft: DraftView; unused: string[]; notes: string[] }
  | { ok: false; message: string; examples: string[] };

/** Turns a description into a view. */
export function plan(description: string, rows?: Row[]): Plan {
  const titled = cut(description, /titled "_*"/i);
  const text = titled ? around(titled) : description;
  const head = cut(text, /\b(form|dashboard|chart)\b/i);
  const draft = head && draftOf(head.match.toLowerCase(), text, without(head.after, /^with\b/));
  if (!draft)
    return { ok: false, message: 'No form, dashboard or chart was understood.', examples: STARTERS };
  const title = titled ? toLabel(titled.match.slice(7)) : draft.title;
  return { ok: true, draft: { ...draft, title }, unused: [], notes: rows ? ['The rows were not used.'] : [] };
}

function draftOf(kind: string, text: string, body: string): DraftView | undefined {
  if (kind === 'chart') {
    const { title, ...props } = chart(text);
    return props.rows.length > 0 ? chartDraft(title || 'Chart', props) : undefined;
  }
  const items = split(body, /,(?! \w+ \d+$)| and /).map((item) => without(item, /^an? /));
  if (items.length === 0) return undefined;
  if (kind === 'dashboard') return dashboardDraft('Dashboard', items.map(widget));
  return formDraft(toLabel(cut(text, / with /)?.before ?? 'Form'), items.map(field));
}

function field(item: string): PropsOf<'Field'> {
  const group = cut(item, /\(_*\)/);
  const label = toLabel(without(group?.before ?? item, /dropdown/));
  const base = { label, name: slug(label, 'field'), required: /required/.test(item) };
  if (group && /dropdown/.test(item))
    return { ...base, input: 'select', options: split(inside(group.match), /,/) };
  if (/notes|message/.test(item)) return { ...base, input: 'textarea' };
  return { ...base, input: /email/.test(item) ? 'email' : /number/.test(item) ? 'number' : 'text' };
}

function widget(item: string): Widget {
  if (/chart/.test(item)) return { type: 'Chart', props: chart(item) };
  const group = cut(item, /\(_*\)/);
  if (group) {
    const title = toLabel(without(group.before, /list of/));
    return { type: 'List', props: { title, items: split(inside(group.match), /,/) } };
  }
  const { label, value } = point(item);
  return { type: 'Metric', props: { title: toLabel(label), value: value ?? '' } };
}

function chart(text: string): PropsOf<'Chart'> {
  const parts = cut(text, /:/);
  const points = split(parts?.after ?? '', /,/).map(point);
  return {
    title: toLabel(cut(parts?.before ?? '', / of /)?.after ?? ''),
    chart: /line/.test(text) ? 'line' : /pie/.test(text) ? 'pie' : 'bar',
    ...pairedRows(
      points.map(({ label }) => label),
      points.map(({ value }) => value),
    ),
  };
}

function point(text: string) {
  const parts = cut(text, / [^ ]+$/);
  return { label: parts?.before ?? text, value: parseNumber(parts?.match ?? '') ?? null };
}
