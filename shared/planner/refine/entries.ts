import { type Edit, refuse } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import { toChoices } from '../../form/fields.ts';
import type { ViewNode } from '../../project/schema.ts';
import { readPoint } from '../chart/points.ts';
import { dependentsOf } from './conditions.ts';
import { nameFor } from './node-words.ts';
import type { Scene } from './scene.ts';

/** An option of a field, a line of a list or a point of a chart. `index` is its place before any change. */
export interface Entry {
  label: string;
  index?: number;
  /** A point's new value. */
  value?: number;
}

/** The typed-in entries of a node, or undefined if it has none to edit. */
export function entriesIn(node: ViewNode): Entry[] | undefined {
  return labelsIn(node)?.map((label, index) => ({ label, index }));
}

/** A new entry of a node, from words such as `Billing` or `Apr 300`. */
export function newEntry(typed: string, node: ViewNode): Entry {
  if (node.type !== 'Chart') return { label: typed };
  const { label, value } = readPoint(typed);
  return value === null || !label
    ? refuse('A point needs a label and a value, as in “Apr 300”.')
    : { label, value };
}

/** The edits that leave a node with these entries. Those that it had keep all else about them. */
export function entryEdits(node: ViewNode, entries: Entry[], scene: Scene): Edit[] {
  if (node.type === 'Field') return optionEdits(node, entries, scene);
  if (node.type === 'List' && Array.isArray(node.props.items)) {
    const { items } = node.props;
    const lines = entries.map(({ label, index = -1, value }) => {
      const old = items[index];
      return typeof old === 'object' ? { ...old, label, ...(value !== undefined && { value }) } : label;
    });
    return propEdits(node, { items: lines });
  }
  if (node.type !== 'Chart' || !Array.isArray(node.props.rows)) return [];
  const { rows, x = '', y = '' } = node.props;
  const points = entries.map(({ label, index = -1, value }) => ({
    ...rows[index],
    ...(String(rows[index]?.[x]) !== label && { [x]: label }),
    ...(value !== undefined && { [String(y)]: value }),
  }));
  return propEdits(node, { rows: points });
}

function labelsIn({ type, props }: ViewNode): string[] | undefined {
  if (type === 'Field')
    return Array.isArray(props.options) ? toChoices(props.options).map(({ label }) => label) : undefined;
  if (type === 'List')
    return Array.isArray(props.items) ? toChoices(props.items).map(({ label }) => label) : undefined;
  if (type !== 'Chart' || !Array.isArray(props.rows) || props.series || typeof props.y !== 'string')
    return undefined;
  return props.aggregate ? undefined : props.rows.map((row) => String(row[props.x ?? '']));
}

/** A default or a condition that names an option follows it. */
function optionEdits(node: ViewNode & { type: 'Field' }, entries: Entry[], { view }: Scene): Edit[] {
  const old = Array.isArray(node.props.options) ? node.props.options : [];
  const options = entries.map(({ label, index = -1 }) => {
    const option = old[index];
    return typeof option === 'object' ? { ...option, label } : label;
  });
  const [before, now] = [toChoices(old), toChoices(options)];
  const follow = (value: unknown) => {
    const index = before.findIndex((choice) => choice.value === value);
    return (
      now[entries.findIndex((entry) => entry.index === index)] ?? now.find((choice) => choice.value === value)
    )?.value;
  };

  const conditions = dependentsOf(view, [node]).flatMap((other): Edit[] => {
    if (!other.when || !before.some(({ value }) => value === other.when?.value)) return [];
    const value =
      follow(other.when.value) ??
      refuse(`Whether ${nameFor(other)} shows depends on “${other.when.value}”. Change that first.`);
    return value === other.when.value ? [] : [{ op: 'set', id: other.id, path: 'when.value', value }];
  });
  const usual = node.props.default;
  const isBound = typeof usual === 'string' && usual.includes('{{');
  const kept = Array.isArray(usual)
    ? usual.flatMap((value) => follow(value) ?? [])
    : isBound
      ? usual
      : follow(usual);
  return [...propEdits(node, { options, default: kept }), ...conditions];
}
