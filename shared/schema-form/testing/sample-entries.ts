import { type InputNode, inputsOf, isToggle, toChoices } from '../../form/fields.ts';
import { readField } from '../../form/read-field.ts';
import type { JsonObject } from '../../json.ts';
import type { PropsOf, ViewNode } from '../../project/schema.ts';

/** How someone fills a form in. */
export interface Filling {
  /** Otherwise only what the form insists on. */
  everything: boolean;
  /** Which option to take from each list, counting round. */
  choice: number;
}

const TEXTS = [
  'sample',
  '1',
  'A',
  'G',
  '09:30',
  'a1',
  'ada@example.com',
  'https://example.com',
  '2030-01-31',
  '2030-01-31T09:30',
];
const JSON_TEXTS = { any: 'sample', object: '{}', array: '[]' };

/** What someone might enter in a form, a group or a row, knowing only what the form shows. */
export function sampleEntries(parent: ViewNode, filling: Filling): JsonObject {
  const entered: JsonObject = {};
  const picked = new Set<string>();

  for (const { node, conditions } of inputsOf(parent)) {
    const { name } = node.props;
    const shows = conditions.every(({ path, value }) =>
      [...picked].some((key) => path.includes(key) && entered[key] === value),
    );
    if (!shows || !(filling.everything || isNeeded(node))) continue;
    entered[name] = sampleOf(node, filling);
    picked.add(name);
  }
  return entered;
}

function isNeeded(node: InputNode): boolean {
  if (node.type === 'Rows') return !node.props.optional && Boolean(node.props.min);
  // A blank row is dropped, so what is all of one has to be filled in.
  if (node.type === 'Field' && node.props.sendEmpty) return node.props.sendAs === 'whole';
  return Boolean(node.props.required);
}

function sampleOf(node: InputNode, filling: Filling): unknown {
  if (node.type === 'Field') return fieldSample(node.props, filling.choice);
  if (node.type === 'Group') return sampleEntries(node, filling);
  return Array.from({ length: node.props.min || 1 }, (_, at) => {
    const own = { ...filling, choice: filling.choice + at };
    const row = sampleEntries(node, own);
    return Object.keys(row).length > 0 ? row : sampleEntries(node, { ...own, everything: true });
  });
}

function fieldSample(field: PropsOf<'Field'>, choice: number): unknown {
  const { input, json, min, max, step, minLength = 1 } = field;
  const options = toChoices(field.options).map(({ value }) => value);
  if (isToggle(input)) return true;
  if (input === 'multiselect') return options.slice(0, Number(min ?? 1));
  if (options.length > 0) return options[choice % options.length];
  if (json) return JSON_TEXTS[json];

  const numbers = [
    (Number(min) + Number(max)) / 2,
    Number(min) + (step ?? 1),
    min,
    Number(max) - (step ?? 1),
    step,
  ];
  const candidates = /number|integer/.test(input)
    ? [...numbers.map(String), '1']
    : [...TEXTS, ...TEXTS.map((text) => text.padEnd(minLength, text)), field.placeholder];
  const accepted = candidates.filter((text) => readField(field, text).value !== undefined);
  return accepted[choice % accepted.length];
}
