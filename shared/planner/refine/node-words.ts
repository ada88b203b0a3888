import { catalog } from '../../catalog/catalog.ts';
import type { InputKind } from '../../catalog/forms.ts';
import { toText } from '../../json.ts';
import type { ComponentType, ViewNode } from '../../project/schema.ts';
import { keyWords } from '../form/label-match.ts';
import { inProse } from '../remarks.ts';

const LONGEST_NAME = 40;

/** What people call each type, beside its own name. */
const TYPE_WORDS: Partial<Record<ComponentType, string>> = {
  Field: 'input question box',
  Metric: 'kpi number figure stat tile card widget',
  Chart: 'graph plot widget',
  Table: 'widget',
  List: 'widget',
  Progress: 'bar widget',
  Filter: 'dropdown box',
  Heading: 'header headline',
  Text: 'paragraph note',
  Markdown: 'text paragraph',
  Callout: 'note notice warning',
  Divider: 'separator line rule',
  Image: 'picture photo',
  Step: 'page',
  Group: 'section',
  Card: 'section',
};
const INPUT_WORDS: Partial<Record<InputKind, string>> = {
  select: 'dropdown drop down menu',
  textarea: 'text area',
  integer: 'number',
  url: 'link website',
  tel: 'phone telephone',
  date: 'picker',
  datetime: 'date time picker',
  switch: 'toggle',
  radio: 'button',
  multiselect: 'multi select checkbox',
  rating: 'star',
};
/** These say nothing alone, but "email address" is still the field "Email". */
const SECOND_WORDS: Partial<Record<InputKind, string>> = { email: 'address', tel: 'number', url: 'address' };

/** The prop that holds the words a node shows first, if it has one. */
export function captionProp({ type }: ViewNode): string | undefined {
  return ['title', 'text', 'label', 'caption'].find((prop) => prop in catalog[type].props.shape);
}

/** The words that a node shows first: its title, text or label. */
export function captionOf(node: ViewNode): string {
  return toText(Reflect.get(node.props, captionProp(node) ?? ''));
}

/** The key words for a node's type and kind, such as `chart`, `graph` and `pie`. */
export function kindWords(node: ViewNode): string[] {
  const { type, props } = node;
  const own =
    type === 'Field' ? [props.input, INPUT_WORDS[props.input]] : type === 'Chart' ? [props.chart] : [];
  const round = type === 'Chart' && props.chart === 'donut' ? 'doughnut' : '';
  // "Step 2" and "the last tab" count the pages, not what holds them.
  const noun = type === 'Steps' ? 'wizard' : type === 'Tabs' ? 'tabset' : type;
  return keyWords([noun, TYPE_WORDS[type], ...own, round].join(' '));
}

/** The key words that may come with a node's name without being part of it: its columns, or `address`. */
export function sideWords(node: ViewNode): string[] {
  const columns = ['x', 'y', 'series', 'column'].flatMap((prop) => Reflect.get(node.props, prop) ?? []);
  return keyWords(node.type === 'Field' ? (SECOND_WORDS[node.props.input] ?? '') : columns.join(' '));
}

/** What a message calls a node: `the field “Email”`, or `the pie chart` if it shows no words. */
export function nameFor(node: ViewNode): string {
  const noun = node.type === 'Chart' ? `${node.props.chart} chart` : node.type.toLowerCase();
  const caption = captionOf(node);
  const short = caption.length > LONGEST_NAME ? `${caption.slice(0, LONGEST_NAME - 1)}…` : caption;
  return short ? `the ${noun} “${short}”` : `the ${noun}`;
}

/** The same for several nodes, in a sentence. */
export function namesFor(nodes: ViewNode[]): string {
  const areFields = nodes.length > 1 && nodes.every(({ type }) => type === 'Field');
  return areFields ? `the fields ${quoted(nodes.map(captionOf))}` : inProse(nodes.map(nameFor));
}

/** `“a”, “b” and “c”`. */
export function quoted(names: string[]): string {
  return inProse(names.map((name) => `“${name}”`));
}
