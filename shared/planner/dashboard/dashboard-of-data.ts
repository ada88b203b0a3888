import { dashboardOfShape } from '../../dashboard/dashboard-of.ts';
import { allNodes } from '../../project/tree.ts';
import { cached } from '../../query/dictionary.ts';
import type { Where } from '../../query/where.ts';
import type { DraftNode, DraftView } from '../../starters/draft.ts';
import { isAside } from '../items.ts';
import { anyOf, bare, has, without } from '../phrase.ts';
import type { Remarks } from '../remarks.ts';
import { isGrouping } from '../table/choose-columns.ts';
import { readQuestion } from '../table/read-question.ts';
import type { Source } from '../table/source.ts';
import { rejoined } from './bound-phrases.ts';
import { boundWidgets } from './bound-widgets.ts';
import { laidOut } from './lay-out.ts';
import { readWidget } from './read-widget.ts';
import { asksForRows, namesFilter, namesTable } from './widget-words.ts';

interface Wish {
  title: string;
  /** What comes before the list of widgets. */
  head: string;
  /** The phrases of each sentence of that list. */
  sentences: string[][];
}

const VIEW_NOUN = anyOf('dash ?boa?rd|overview|summary|report|kpis?|metrics|stats|scorecard');
const ANYTHING =
  /^(?:(?:all|key|main|important|useful|few|usual|this|that|the|of|attached) )*(?:data(?:set)?|file|everything|metrics|kpis|charts|graphs|filters|insights|numbers|stats|overview|summary)$/i;
const MOST_TESTS = 20;

const usualWidgetsOf = cached(({ shape }: Source) =>
  allNodes(dashboardOfShape(shape, '').root).filter(({ children }) => !children),
);

/** The widgets named, on the data. With none but filters named, the automatic dashboard. */
export function dashboardOfData(
  { title, head, sentences }: Wish,
  source: Source,
  remarks: Remarks,
): DraftView | undefined {
  const subject = without(head, VIEW_NOUN);
  const about = readQuestion(subject, source);
  const isWidget =
    sentences.length === 0 &&
    (about.mentions.some(isGrouping) || asksForRows(subject) || namesFilter(subject));
  const phrases = isWidget ? [subject] : sentences.flatMap((own) => rejoined(own, source));

  const wishes = phrases.filter((phrase) => !ANYTHING.test(bare(phrase)));
  const named = wishes.flatMap((phrase) => widgetsOf(phrase, source, remarks));
  if (named.length === 0 && !wishes.every(isAside)) return undefined;

  // "Dashboard for 2024" is about those rows only. What else its head says is just its title.
  const where = isWidget ? [] : about.where;
  if (!isWidget && has(subject, /(?:^| )(?:for|in) (?!my|our|this|the data|me)/i))
    remarks.unused.push(...about.remarks.unused);
  const isOpen = named.every(({ type }) => type === 'Filter');
  if (isOpen) remarks.notes.push('No widgets were named, so they are chosen from the columns of the data.');
  const widgets = isOpen ? withUsual(named, source) : named;
  return laidOut(
    ANYTHING.test(title) && !has(title, VIEW_NOUN) ? 'Dashboard' : title,
    widgets.map((widget) => within(widget, where)),
  );
}

/** A phrase that brings its own values shows those. Nothing is ever invented beside real data. */
function widgetsOf(phrase: string, source: Source, remarks: Remarks): DraftNode[] {
  const unknown = readQuestion(phrase, source).remarks.unused.join(' ');
  const mayHaveValues =
    /\d/.test(unknown) || (unknown && has(phrase, /[:(]/) && !namesTable(phrase) && !namesFilter(phrase));
  const own: Remarks = { notes: [], unused: [] };
  const typed = mayHaveValues ? readWidget(phrase, own) : undefined;
  if (typed && !('sample' in typed.props)) {
    remarks.notes.push(...own.notes);
    remarks.unused.push(...own.unused);
    return [typed];
  }

  const bound = boundWidgets(phrase, source, remarks);
  if (bound.length === 0) remarks.unused.push(phrase);
  return bound;
}

/** The automatic dashboard's widgets, with the filters that were named in place of its own. */
function withUsual(filters: DraftNode[], source: Source): DraftNode[] {
  const usual = usualWidgetsOf(source);
  return filters.length > 0 ? [...filters, ...usual.filter(({ type }) => type !== 'Filter')] : usual;
}

function within<T extends DraftNode>(widget: T, tests: Where[]): T {
  const { type, props }: DraftNode = widget;
  if (tests.length === 0 || !(type === 'Chart' || type === 'Metric' || type === 'Table') || !props.dataset)
    return widget;
  return { ...widget, props: { ...props, where: [...(props.where ?? []), ...tests].slice(0, MOST_TESTS) } };
}
