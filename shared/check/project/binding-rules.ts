import { formatPath, type Path, parsePath } from '../../bindings/path.ts';
import { BINDING, bindingsIn, parseBinding, ROOTS } from '../../bindings/resolve.ts';
import type { ViewNode } from '../../project/schema.ts';
import { brief } from '../report.ts';
import { type Fault, fault } from '../rules.ts';
import type { Roots, Scene } from './scopes.ts';
import { follow } from './shapes.ts';
import { usedProps } from './used-props.ts';

const MOST_KEYS = 8;
const ROOT = `(?:${ROOTS.join('|')})`;
const STARTS_AT_ROOT = new RegExp(`^\\s*${ROOT}(?![\\w$-])`);
/** A binding that lacks a brace at either end. */
const UNBALANCED = new RegExp(`\\{\\{\\s*${ROOT}[.[][^{}\\s]*\\}?|\\{${ROOT}[.[][^{}\\s]*\\}\\}`, 'g');

/** The bindings of a node, and its condition, that can never show anything. */
export function bindingFaults(node: ViewNode, roots: Roots, scene: Scene): Fault[] {
  // Typed-in rows are data, and are never filled in.
  const { rows, ...props } = usedProps(node);
  const texts = bracedTexts([props, typeof rows === 'string' && rows, node.when?.value]);
  const condition = node.when && parseBinding(node.when.path);

  return [
    ...texts.flatMap(writingFaults).flatMap(([written, found]) => (isQuoted(written, scene) ? [] : found)),
    ...[...bindingsIn(texts), ...(condition ? [condition] : [])].flatMap((path) => pathFaults(path, roots)),
  ];
}

function bracedTexts(value: unknown): string[] {
  if (typeof value === 'object' && value !== null) return Object.values(value).flatMap(bracedTexts);
  return typeof value === 'string' && /\{\{|\}\}/.test(value) ? [value] : [];
}

/** A generated view repeats its tool's own words, in which braces mean something else. */
function isQuoted(written: string, { openers }: Scene): boolean {
  const quoted = JSON.stringify(written).slice(1, -1);
  return openers.some(
    ({ isOutside, title, description, inputSchema }) =>
      isOutside && JSON.stringify([title, description, inputSchema]).includes(quoted),
  );
}

function writingFaults(text: string): [written: string, Fault][] {
  const misspelt = (written: string): [string, Fault] => [
    written,
    fault(
      'binding-syntax',
      `${brief(written)} is not a binding, so it shows as typed.`,
      'Write only a path, in two pairs of braces: {{data.total}} or {{item["Unit price"]}}.',
    ),
  ];

  const closed = [...text.matchAll(BINDING)].flatMap(([written, inner = '']): [string, Fault][] => {
    if (parseBinding(inner)) return [];
    if (STARTS_AT_ROOT.test(inner)) return [misspelt(written)];
    if (!parsePath(inner.trim()) || !/^\s*\p{L}/u.test(inner)) return [];
    const message = `${brief(written)} starts at nothing that a view knows, so it shows as typed.`;
    return [[written, fault('binding-root', message, 'Start it with input, data, state or item.')]];
  });
  return [...closed, ...(text.replace(BINDING, ' ').match(UNBALANCED) ?? []).map(misspelt)];
}

function pathFaults(path: Path, roots: Roots): Fault[] {
  const { shape, missing } = follow({ keys: roots }, path);
  if (missing === undefined) return [];

  const read = `It reads ${formatPath(path)}`;
  if (missing === 0) {
    const fix = 'Move it into a repeating list, repeating rows or a table, or read from data.';
    return [fault('stray-item', `${read}, but nothing around it repeats.`, fix)];
  }

  const keys = [...(shape?.keys.keys() ?? [])];
  const listed = keys.slice(0, MOST_KEYS).join(', ') + (keys.length > MOST_KEYS ? ' and more' : '');
  const holder = formatPath(path.slice(0, missing));
  const held = shape?.isList ? ` ${holder} is a list.` : listed && ` In ${holder}: ${listed}.`;

  if (path[0] === 'input')
    return [
      fault(
        'unknown-input',
        `${read}, which its tool does not take.${held}`,
        'Mend the path, or add that input to the tool.',
      ),
    ];
  if (path[0] === 'state')
    return [
      fault(
        'unset-state',
        `${read}, which no field or action sets.${held}`,
        'Mend the path, or set it in an action.',
      ),
    ];
  const fix = "Mend the path, or add the value to the tool's examples or output schema.";
  return [fault('unknown-data', `${read}, which the data never holds.${held}`, fix)];
}
