import { toChoices } from '../../form/fields.ts';
import { toText } from '../../json.ts';
import { allNodes } from '../../project/tree.ts';
import type { DraftNode, DraftView } from '../../starters/draft.ts';
import { keyWords } from '../form/label-match.ts';
import { sketchView } from './sketch-view.ts';
import { offlineView, type PromptCase, stageOf } from './stage.ts';

/** A field or widget, with the step and the columns that it is in. */
interface Leaf {
  node: DraftNode;
  step: number;
  columns: number;
}

/** What the case spells out, and so what a view may be held to. */
interface Demands {
  /** The prompt and any start, in lower case. */
  said: string;
  /** The nodes of the view that is refined. */
  before: DraftNode[];
}

const JUDGED = ['Field', 'Metric', 'List', 'Chart', 'Table', 'Filter'];
/** Unless one is asked for by name, the kinds of each row answer equally well. */
const ALIKE = [
  ['text', 'textarea'],
  ['number', 'integer'],
  ['select', 'radio'],
  ['checkbox', 'switch'],
];
const KIND_NAMES: Record<string, RegExp> = {
  textarea: /textarea|long answer/,
  integer: /integer|whole number/,
  select: /dropdown/,
  radio: /radio/,
  checkbox: /checkbox/,
  switch: /toggle|switch/,
};
const RULES = ['min', 'max', 'step', 'minLength', 'maxLength', 'default', 'placeholder', 'help'];
const DRAWN = ['chart', 'column', 'series', 'facet', 'timeUnit', 'top', 'where'];
const LOOKS = ['sort', 'descending', 'format', 'currency', 'decimals', 'horizontal', 'stacked', 'pageSize'];

/**
 * Whether a model's view answers a case: the same fields and widgets in order, with the same kinds, options, rules and
 * data. Wording, case, extra help or headings, and whatever the prompt leaves open are not held against it.
 */
export function fits(view: DraftView, testCase: PromptCase): boolean {
  const wanted = offlineView(testCase);
  if (sketchView(wanted) !== testCase.expected)
    throw new Error(`The case “${testCase.prompt}” is out of date.`);

  const start = stageOf(testCase).view;
  const said = `${testCase.prompt} ${testCase.start ?? ''}`.toLowerCase();
  const demands = { said, before: start ? allNodes(start.root) : [] };
  const types = [
    ...JUDGED,
    ...allNodes(wanted.root).flatMap(({ type }) => (/^(?:Heading|Text)$/.test(type) ? type : [])),
  ];
  const [theirs, ours] = [leavesOf(view.root, types), leavesOf(wanted.root, types)];

  const isTexted = textsOf(wanted).every(
    (text, at) => !said.includes(`"${text}"`) || textsOf(view)[at] === text,
  );
  return (
    isTexted &&
    theirs.length === ours.length &&
    ours.every((leaf, at) => theirs[at] && leafFits(theirs[at], leaf, demands))
  );
}

/** The title and the button, which are judged where the prompt quotes them. */
function textsOf({ title, root }: DraftView): string[] {
  const form = allNodes(root).find((node) => node.type === 'Form');
  return [title, form?.props.submitText ?? ''].map((text) => text.toLowerCase());
}

function leavesOf(node: DraftNode, types: string[], step = 0, columns = 1): Leaf[] {
  if (types.includes(node.type)) return [{ node, step, columns }];
  const inner = node.type === 'Grid' ? (node.props.columns ?? 1) : columns;
  return (node.children ?? []).flatMap((child, at) =>
    leavesOf(child, types, node.type === 'Steps' ? at : step, inner),
  );
}

function leafFits(theirs: Leaf, ours: Leaf, demands: Demands): boolean {
  const [node, wanted] = [theirs.node, ours.node];
  const isPlaced = theirs.step === ours.step && (ours.columns === 1 || theirs.columns === ours.columns);
  const test = ({ when }: DraftNode) => when && [when.op, toText(when.value).toLowerCase()];
  if (node.type !== wanted.type || !isPlaced || toText(test(node)) !== toText(test(wanted))) return false;
  if (node.type === 'Field' && wanted.type === 'Field') return fieldFits(node, wanted, demands);
  if (node.type === 'Heading' || node.type === 'Text') return same(node, wanted, 'text');
  return widgetFits(node, wanted, demands);
}

function fieldFits(
  node: DraftNode & { type: 'Field' },
  wanted: DraftNode & { type: 'Field' },
  { said, before }: Demands,
): boolean {
  const [{ input, label, required, options }, ours] = [node.props, wanted.props];
  const isNamed = KIND_NAMES[ours.input]?.test(said) || KIND_NAMES[input]?.test(said);
  const isAlike = !isNamed && ALIKE.some((kinds) => kinds.includes(input) && kinds.includes(ours.input));
  const isNeedOpen = before.length === 0 && !/requir|optional|mandatory|\*/.test(said);
  const labels = (choices: unknown) =>
    toChoices(choices)
      .map((choice) => keyWords(choice.label))
      .join('|');
  const asked = RULES.filter(
    (rule) => rule in ours && said.includes(toText(Reflect.get(ours, rule)).toLowerCase()),
  );

  return (
    (input === ours.input || isAlike) &&
    sharesWords(label, ours.label) &&
    (isNeedOpen || Boolean(required) === Boolean(ours.required)) &&
    labels(options) === labels(ours.options) &&
    asked.every((rule) => same(node, wanted, rule))
  );
}

function widgetFits(node: DraftNode, wanted: DraftNode, { before }: Demands): boolean {
  const old = before.find(
    (each) => Reflect.get(each, 'id') === Reflect.get(wanted, 'id') && each.type === wanted.type,
  );
  // How a new widget looks is open, but for what the prompt turned on. One that was there has to change, or stay, as asked.
  const looks = old
    ? LOOKS
    : ['horizontal', 'stacked'].filter(
        (prop) => prop in wanted.props && wanted.type === 'Chart' && !wanted.props.top,
      );
  const isRenamed =
    old && old.type !== 'Chart' && !same(old, wanted, 'title') && !('dataset' in wanted.props);
  const props = [...DRAWN, ...looks, ...(isRenamed ? ['title'] : [])].filter(
    (prop) => prop !== 'series' || 'dataset' in wanted.props,
  );
  return props.every((prop) => same(node, wanted, prop)) && dataOf(node) === dataOf(wanted);
}

/** What a widget shows, whatever its typed-in columns are called. */
function dataOf({ type, props }: DraftNode): string {
  if (type === 'List')
    return toChoices(props.items)
      .map(({ label }) => keyWords(label))
      .join('|');
  if (type === 'Metric')
    return props.dataset
      ? (props.aggregate ?? (props.column ? 'sum' : 'count'))
      : toText(props.value).replace(/[^\d.]/g, '');
  if (type !== 'Chart') return '';
  const ys = props.aggregate === 'count' ? [] : [props.y ?? []].flat();
  if (!Array.isArray(props.rows)) return [props.x, ys, props.aggregate].join();
  return props.rows.map((row) => [keyWords(toText(row[props.x ?? ''])), ys.map((y) => row[y])]).join('|');
}

function same(node: DraftNode, other: DraftNode, prop: string): boolean {
  const [mine, theirs] = [node, other].map(({ props }) =>
    toText(Reflect.get(props, prop) || undefined)
      .toLowerCase()
      .replace(/\["([^",]*)"\]/, '"$1"'),
  );
  return mine === theirs;
}

/** "Email address" is "Email", and "Telephone" is "Phone", but "Last name" is not "First name". */
function sharesWords(label: string, other: string): boolean {
  const [short = [], long = []] = [keyWords(label), keyWords(other)].sort((a, b) => a.length - b.length);
  const shared = short.filter((word) => long.some((own) => own.includes(word) || word.includes(own)));
  return shared.length * 2 > short.length;
}
