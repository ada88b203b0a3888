import { refuse } from '../../edits/edit.ts';
import { allNodes, nodesOfType, trailTo } from '../../project/tree.ts';
import { filterProps } from '../../starters/column-widgets.ts';
import type { DraftNode } from '../../starters/draft.ts';
import { slug } from '../../text/names.ts';
import { namesChart } from '../chart/chart-kind.ts';
import { formParts } from '../form/field-nodes.ts';
import { readFields } from '../form/read-fields.ts';
import { itemsOf } from '../items.ts';
import { anyOf, bare, has, inside, type Parts, partsOf, shapes, split, toLabel } from '../phrase.ts';
import { plan } from '../plan.ts';
import { columnNamed, columnsLike } from './columns.ts';
import { sourcesIn } from './conditions.ts';
import { SAYS } from './grammar.ts';
import { quoted } from './node-words.ts';
import type { Scene } from './scene.ts';

const WORDS = `(?:(?::| ${SAYS}:?| called| titled| named| (?="))(?<words> ?.+))`;

/** The words for parts that are neither fields nor widgets, as the source of a pattern. */
export const CONTENT =
  'heading|header|section(?: title| heading)?|paragraph|(?:intro(?:ductory)? |line of )?text|note|intro(?:duction)?|callout|warning|notice|divider|separator|step|page';

const CONTENTS = shapes(
  `(?<kind>step|page)(?:(?::| called| titled| named| for)? (?!with )(?<words>.+?))??(?:(?: with|:) (?<fields>.+)| (?<listed>\\(_*\\)))?`,
  `(?<kind>${CONTENT})${WORDS}`,
  `(?<words>"_*") (?:as an? )?(?<kind>${CONTENT})`,
  '(?<kind>heading|header|section)(?: for)? (?<words>.+)',
  '(?<words>.+?) (?<kind>heading|step)',
  '(?<kind>divider|separator|heading|paragraph)',
);
const FILTERS = shapes(
  '(?:filters?|drop-?down) (?:by|for|on) (?<columns>.+)',
  '(?<columns>.+?) (?:range )?filters?',
  '(?<search>search)(?: box| bar| field)?',
  'filters?',
);
const WIDGET_NOUN = /\b(?:chart|graph|histogram|metric|kpi)s?\b(?! (?:field|name|type))|^(?:list|table) of /i;
const FIELD_NOUN = anyOf('fields?|inputs?|checkbox(?:es)?|text ?area|text ?box|dropdown|radio buttons');

/** The nodes that a phrase such as `a phone field`, `a filter by region` or `a pie of sales` asks for. */
export function newParts(typed: string, scene: Scene): DraftNode[] {
  const phrase = bare(typed).replace(/^(?:another|new|one more|second) /i, '');
  if (/^(?:field|input|question|widget|something|(?:it|them)(?: back)?|more(?: \w+)?)$/i.test(phrase))
    refuse('Name what to add, as in “add a phone field” or “add a chart of sales”.');
  if (/^(?:submit )?button\b/i.test(phrase))
    refuse('A form has its own button, which can be renamed. Other buttons are added in Design.');
  const content = partsOf(phrase, CONTENTS);
  if (content) return [contentOf(content, scene)];

  const { view, selected } = scene;
  const isInForm = selected
    ? trailTo(view.root, selected)?.some(({ type }) => type === 'Form')
    : view.kind === 'form';
  const isField = isInForm ? !has(phrase, WIDGET_NOUN) : has(phrase, FIELD_NOUN) && !partsOf(phrase, FILTERS);
  if (isField) return fieldsOf(phrase, scene);
  return filtersOf(phrase, scene) ?? widgetsOf(typed, scene);
}

function contentOf({ kind = '', words = '', fields, listed }: Parts, scene: Scene): DraftNode {
  const text = toLabel(words);
  if (/divider|separator/i.test(kind)) return { type: 'Divider', props: text ? { label: text } : {} };
  if (/step|page/i.test(kind)) {
    const title = text || `Step ${nodesOfType(scene.view.root, 'Step').length + 1}`;
    return { type: 'Step', props: { title }, children: fieldsOf(fields ?? inside(listed ?? ''), scene) };
  }
  if (!text) refuse(`Give the words too, as in “add a ${kind.toLowerCase()} "About you"”.`);
  if (/head|section/i.test(kind)) return { type: 'Heading', props: { text } };
  if (/callout|warning|notice/i.test(kind))
    return { type: 'Callout', props: { text, tone: /warn/i.test(kind) ? 'warning' : 'info' } };
  return { type: 'Text', props: { text } };
}

function fieldsOf(phrase: string, scene: Scene): DraftNode[] {
  const present = sourcesIn(scene);
  const { fields, othersRequired } = readFields(phrase, scene.remarks, { present });
  const wishes = fields.map((field) => ({ ...field, required: field.required ?? othersRequired }));
  return formParts(wishes, scene.remarks, present).map(({ node }) => node);
}

function filtersOf(phrase: string, { data, view }: Scene): DraftNode[] | undefined {
  const parts = partsOf(phrase, FILTERS);
  if (!parts) return undefined;
  if (!data) return refuse('A filter needs a dataset, and this view shows none.');
  if (parts.search || /^search$/i.test(parts.columns ?? ''))
    return [
      { type: 'Filter', props: { dataset: data.id, label: 'Search', input: 'search', name: 'search' } },
    ];
  if (!parts.columns)
    return refuse(`Name a column to filter by: ${quoted(data.columns.map(({ name }) => name))}.`);

  const dates = data.columns.filter(({ type }) => type === 'date');
  const names =
    columnsLike(parts.columns, data).length === 1
      ? [parts.columns]
      : itemsOf(parts.columns).map(({ text }) => text);
  return names.map((name) => {
    const isDate = /^(?:date|time)s?(?: range)?$/i.test(name) && dates.length === 1;
    const column = (isDate && dates[0]) || columnNamed(name, data);
    if (
      nodesOfType(view.root, 'Filter').some(
        ({ props }) => props.dataset === data.id && props.column === column.name,
      )
    )
      refuse(`There is a filter by “${column.name}” already.`);
    return {
      type: 'Filter',
      props: { dataset: data.id, name: slug(column.name, 'filter'), ...filterProps(column) },
    };
  });
}

/** Widgets come from the planner of new views, so that both read the same words the same way. */
function widgetsOf(phrase: string, scene: Scene): DraftNode[] {
  const isOneChart =
    namesChart(phrase) &&
    split(phrase, /(?:,| and) an? /i).length === 1 &&
    namesChart(itemsOf(phrase)[0]?.text ?? '');
  const attempts = scene.data && /\d/.test(phrase) ? [scene.data, undefined] : [scene.data];

  for (const data of attempts) {
    const planned = plan(isOneChart ? phrase : `dashboard with ${phrase}`, data);
    if (!planned.ok || planned.notes.some((note) => note.startsWith('No widgets were named'))) continue;
    scene.remarks.notes.push(...planned.notes);
    scene.remarks.unused.push(...planned.unused);
    return allNodes(planned.draft.root).flatMap((node): DraftNode[] => {
      if (node.type !== 'Chart' || planned.draft.kind !== 'chart') return node.children ? [] : [node];
      const { title } = planned.draft;
      const { downloads: _, name: __, ...props } = node.props;
      return [
        { type: 'Chart', props: { ...props, title, ...(!props.dataset && { name: slug(title, 'chart') }) } },
      ];
    });
  }
  const columns = scene.data ? ` The columns are ${quoted(scene.data.columns.map(({ name }) => name))}.` : '';
  return refuse(`No metric, list, chart or table was understood in “${phrase}”.${columns}`);
}
