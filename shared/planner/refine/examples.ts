import { columnPhrase } from '../../chart/column-title.ts';
import type { NodeOf, ViewNode } from '../../project/schema.ts';
import { mainColumn } from '../../starters/dataset-chart.ts';
import { type Sheet, sheetOf, valuesOf } from './columns.ts';
import { captionOf } from './node-words.ts';
import { inReach, nodeOf, type Scene } from './scene.ts';

const MOST_NODES = 12;
const NEW_FIELDS = [
  'a phone number',
  'a required email field',
  'a priority dropdown (low, medium, high)',
  'a comments box',
];

/** Refinements that may fit a view, the likeliest first. Each still has to be tried. */
export function candidatesFor(scene: Scene): string[] {
  const nodes = inReach(scene);
  const selection = nodeOf(scene, scene.selected);
  const isAlone = (node: ViewNode) => nodes.filter(({ type }) => type === node.type).length === 1;
  const call = (node: ViewNode) =>
    node === selection
      ? 'it'
      : isAlone(node) && node.type !== 'Field'
        ? `the ${node.type.toLowerCase()}`
        : mention(node);

  const leaves = nodes.filter((node) => ['Field', 'Chart', 'Metric', 'Table', 'List'].includes(node.type));
  const telling = leaves
    .toSorted((a, b) => Number(b.type === 'Chart') - Number(a.type === 'Chart'))
    .slice(0, MOST_NODES);
  const own = telling.map((node, at) =>
    rotated(forNode(node, call(node), scene), node.type === 'Field' && node !== selection ? at : 0),
  );
  const rows =
    selection && !selection.children
      ? [...own, forPlace(selection)]
      : [own[0] ?? [], additions(nodes, scene), forLayout(leaves), ...own.slice(1)];
  return interleaved(rows);
}

/** A label as a sentence can hold it. */
function mention(node: ViewNode): string {
  const caption = captionOf(node);
  return node.type === 'Field' && /^\p{L}+(?: \p{L}+)?$/u.test(caption)
    ? caption.toLowerCase()
    : `"${caption}"`;
}

function forNode(node: ViewNode, it: string, scene: Scene): string[] {
  const sheet = sheetOf(node, scene);
  const number = sheet.columns.find(({ type }) => type === 'number');
  if (node.type === 'Field') return forField(node, it);
  if (node.type === 'Chart') return forChart(node, it, sheet);
  if (node.type === 'Table')
    return number
      ? [`Sort ${it} by ${columnPhrase(number.name)}, highest first`, `Show 20 rows per page in ${it}`]
      : [];
  return node.type === 'Metric'
    ? [`Show ${it} with no decimals`, `Show ${it} as currency`]
    : [`Move ${it} to the top`];
}

function forField({ props: { input, required, options } }: NodeOf<'Field'>, it: string): string[] {
  return [
    `Make ${it} ${required ? 'optional' : 'required'}`,
    ...(options
      ? [`Add Other to ${it}`, `Make ${it} ${input === 'radio' ? 'a dropdown' : 'radio buttons'}`]
      : []),
    ...(input === 'textarea' ? [`Limit ${it} to 500 characters`] : []),
    ...(input === 'number' || input === 'integer' ? [`Limit ${it} to 1-100`] : []),
    ...(input === 'email' ? [`Give ${it} the placeholder "you@example.com"`] : []),
    ...(input === 'text' && it === 'it' ? ['Make it a textarea'] : []),
    `Move ${it} to the top`,
    `Remove ${it}`,
  ];
}

function forChart({ props }: NodeOf<'Chart'>, it: string, sheet: Sheet): string[] {
  const { chart, x, series, timeUnit, aggregate, dataset, y } = props;
  const splitter = sheet.columns.find(
    (column) =>
      dataset &&
      column.name !== x &&
      valuesOf(column, sheet).length > 1 &&
      valuesOf(column, sheet).length <= 8,
  );
  const isOrdered = timeUnit || chart === 'line' || chart === 'area';
  if (chart === 'scatter' || chart === 'histogram')
    return splitter ? [`Colour ${it} by ${columnPhrase(splitter.name)}`] : [];
  return [
    `Make ${it} ${chart === 'bar' ? (isOrdered || series ? 'a line' : 'a pie') : 'a bar'} chart`,
    ...(splitter && !series ? [`Split ${it} by ${columnPhrase(splitter.name)}`] : []),
    ...(series ? [`Stack ${it}`] : []),
    ...(timeUnit ? [`Show ${it} by ${timeUnit === 'quarter' ? 'month' : 'quarter'}`] : []),
    ...(isOrdered ? [] : [`Sort ${it} highest first`, `Show the top 3 in ${it}`]),
    ...(aggregate && y ? [`Use the ${aggregate === 'mean' ? 'median' : 'average'} in ${it}`] : []),
    ...(chart === 'bar' && !isOrdered ? [`Make ${it} horizontal`] : []),
  ];
}

function additions(nodes: ViewNode[], { data }: Scene): string[] {
  if (nodes.some(({ type }) => type === 'Field' || type === 'Form')) {
    const kinds = nodes.flatMap((node) => (node.type === 'Field' ? node.props.input : []));
    return NEW_FIELDS.filter(
      (_, at) => !kinds.some((kind) => kind === ['tel', 'email', 'select', 'textarea'][at]),
    ).map((field) => `Add ${field}`);
  }
  if (!data) return ['Add a metric for refunds 12', 'Add a list of next steps (review, ship)'];

  const measure = mainColumn(data.columns);
  const categories = data.columns.filter((column) => valuesOf(column, data).length > 1).slice(0, 3);
  return categories.flatMap((column) => [
    `Add a filter by ${columnPhrase(column.name)}`,
    `Only ${valuesOf(column, data)[0]}`,
    ...(measure?.type === 'number'
      ? [`Add a chart of ${columnPhrase(measure.name)} by ${columnPhrase(column.name)}`]
      : []),
  ]);
}

function forLayout(leaves: ViewNode[]): string[] {
  if (leaves.length < 3) return [];
  return leaves.some(({ type }) => type === 'Field')
    ? ['Use two columns', 'Split into two steps']
    : ['Use two columns'];
}

function forPlace({ type }: ViewNode): string[] {
  return type === 'Field'
    ? ['Add help text "Only if you like"']
    : ['Move it up', 'Move it down', 'Remove it'];
}

function rotated<T>(items: T[], by: number): T[] {
  const at = by % Math.max(1, items.length - 1);
  return [...items.slice(at), ...items.slice(0, at)];
}

/** The first of each row, then the second of each, so that the first few differ in kind. */
function interleaved(rows: string[][]): string[] {
  const longest = Math.max(0, ...rows.map(({ length }) => length));
  return Array.from({ length: longest }, (_, at) => rows.flatMap((row) => row[at] ?? [])).flat();
}
