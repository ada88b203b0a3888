import { getAt } from '../bindings/path.ts';
import { resolve, type Scope } from '../bindings/resolve.ts';
import { asObject, type JsonObject } from '../json.ts';
import type { NodeOf, ViewNode } from '../project/schema.ts';
import { isExactForm } from '../resource/add-ons.ts';
import { formName, inputsOf, isToggle, nullKey } from './fields.ts';

/**
 * The state with every untouched field filled in. This is derived and never stored, so arguments
 * that arrive late cannot overwrite what someone has typed.
 */
export function withPrefill(root: ViewNode, state: JsonObject, call: Scope): JsonObject {
  let filled = { ...state };
  for (const node of root.children ?? []) {
    // Only its add-on can turn the call's arguments into what an exact form shows.
    if (isExactForm(node)) continue;
    if (node.type === 'Form') filled[formName(node)] = fillForm(node, { ...call, state: filled });
    // These have an `item` or `data` of their own, which only they know.
    else if (node.type !== 'Repeat' && node.type !== 'Resource') filled = withPrefill(node, filled, call);
  }
  return filled;
}

/** A form's values: what was entered, or else its record, or else what the call passed and the defaults. */
export function fillForm(form: NodeOf<'Form'>, scope: Scope): JsonObject {
  const entered = getAt(scope.state, [formName(form)]);
  const { record } = form.props;
  return record
    ? fill(form, entered, resolve(record, scope))
    : fill(form, entered, { ...scope.input, ...asObject(scope.data) }, scope);
}

/** The values of one object. Defaults are read from `scope`, and left out without one. */
export function fill(
  parent: ViewNode,
  entered: unknown,
  passed: unknown,
  scope?: Scope,
  blank?: '',
): JsonObject {
  const values = { ...asObject(entered) };

  for (const { node } of inputsOf(parent)) {
    const { name } = node.props;
    const own = getAt(values, [name]);
    const given = getAt(passed, [name]);
    if (node.props.nullable) values[nullKey(name)] ??= getAt(passed, [nullKey(name)]);

    if (node.type === 'Field') {
      const usual = scope && resolve(node.props.default, scope);
      values[name] = own ?? given ?? usual ?? (isToggle(node.props.input) ? false : blank);
    } else if (node.type === 'Group') values[name] = fill(node, own, given, scope, blank);
    else {
      // Until a row is added or removed, what was typed is an object of changes by row number.
      const settled = Array.isArray(own);
      const rows: unknown[] = !settled && Array.isArray(given) ? given : [];
      const fewest = node.props.optional ? 0 : node.props.min || 1;
      const length = settled ? own.length : Math.max(rows.length, fewest);
      values[name] = Array.from({ length }, (_, at) => fill(node, getAt(own, [at]), rows[at], scope, blank));
    }
  }
  return values;
}
