import { holds } from '../bindings/condition.ts';
import { resolveProps } from '../bindings/node-props.ts';
import { getAt } from '../bindings/path.ts';
import type { Scope } from '../bindings/resolve.ts';
import { asObject, type JsonObject } from '../json.ts';
import type { NodeOf, ViewNode } from '../project/schema.ts';
import { formName, type InputNode, inputsOf } from './fields.ts';
import { isEmpty, type Reading, readField, within } from './read-field.ts';

export interface FieldError {
  /** As in the field's `data-field`, such as `address.city` or `items[0].name`. */
  path: string;
  message: string;
  /** The node that shows it. */
  id: string;
}

export interface FormReading {
  /** What to send. A blank field that shows has the value undefined, and a hidden one has no key. */
  values: JsonObject;
  errors: FieldError[];
  /** What the form's contents read: its values typed, and without those that are hidden. */
  scope: Scope;
  /** The same for each row, by its path after a dot. */
  seen: Record<string, JsonObject>;
}

/** Reads one input of `holder` in a way of its own, or leaves that to `read`. */
export type Reader = (node: InputNode, holder: unknown, read: () => Reading, scope: Scope) => Reading;

/** Conditions that contradict each other never settle. */
const MOST_PASSES = 20;

/**
 * What a form would send, from the values under its name in `scope.state`, and what stands in the way.
 * Hiding one field may hide another above it, so it reads until nothing changes.
 */
export function readForm(
  form: NodeOf<'Form'>,
  outer: Scope,
  excused?: (node: InputNode, entered: unknown) => boolean,
  reader?: Reader,
): FormReading {
  const all = getAt(outer.state, [formName(form)]);
  const seen: FormReading['seen'] = {};
  const seenAt = (path: string, entered: unknown) => (seen[`.${path}`] ??= { ...asObject(entered) });
  const scope = { ...outer, state: { ...asObject(outer.state), [formName(form)]: seenAt('', all) } };
  let errors: FieldError[] = [];

  function readObject(parent: ViewNode, entered: unknown, at: string, scope: Scope): JsonObject {
    const values: JsonObject = {};
    const known = seenAt(at, entered);

    for (const { node, conditions } of inputsOf(parent)) {
      const { name } = node.props;
      const path = at ? `${at}.${name}` : name;
      const given = getAt(entered, [name]);

      if (conditions.every((when) => holds(when, scope)) && !excused?.(node, given)) {
        if (node.type === 'Group') known[name] = seenAt(path, given);
        const read = () => readInput(node, given, path, scope);
        const { value, error } = reader?.(node, entered, read, scope) ?? read();
        if (error) errors.push({ path, message: error, id: node.id });
        values[name] = value ?? getAt(values, [name]);
        known[name] = value ?? (error && given);
      } else known[name] = getAt(values, [name]);
    }
    return values;
  }

  /** An object that is left empty is dropped with its errors, unless it is needed. */
  function readPart(node: ViewNode, entered: unknown, path: string, scope: Scope, needed?: boolean) {
    const before = errors.length;
    const values = readObject(node, entered, path, scope);
    if (!isEmpty(seenAt(path, entered))) return withoutBlanks(values);
    if (!needed) errors.length = before;
    return needed && node.type === 'Group' ? withoutBlanks(values) : undefined;
  }

  function readInput(node: InputNode, entered: unknown, path: string, scope: Scope): Reading {
    if (node.type === 'Field') return readField(resolveProps(node, scope), entered);
    if (node.type === 'Group') return { value: readPart(node, entered, path, scope, node.props.required) };

    const rows: unknown[] = Array.isArray(entered) ? entered : [];
    const before = errors.length;
    let lacking = (node.props.min ?? 0) - rows.filter((row) => !isEmpty(row)).length;
    const kept = rows.flatMap((row, index) => {
      const at = `${path}[${index}]`;
      return (
        readPart(node, row, at, { ...scope, item: seenAt(at, row) }, isEmpty(row) && lacking-- > 0) ?? []
      );
    });
    const value = kept[0] && kept;
    return errors.length > before
      ? { value }
      : within(value, kept.length, node.props, 'Fill in', ' of these');
  }

  for (let pass = 1; ; pass++) {
    const before = JSON.stringify(seen);
    errors = [];
    const values = readObject(form, all, '', scope);
    if (pass === MOST_PASSES || before === JSON.stringify(seen)) return { values, errors, scope, seen };
  }
}

/** The values with each blank one left out, or replaced. */
export function withoutBlanks(values: JsonObject, blank?: null): JsonObject {
  return JSON.parse(JSON.stringify(values, (_key, value) => value ?? blank));
}
