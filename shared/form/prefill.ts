import { passedValue } from '../bindings/node-props.ts';
import type { Scope } from '../bindings/resolve.ts';
import { isObject, type JsonObject } from '../json.ts';
import type { ViewNode } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';
import { formName } from './fields.ts';

/**
 * The state with every untouched field filled in from the opening call. This is derived and never
 * stored, so arguments that arrive late cannot overwrite what someone has typed.
 */
export function withPrefill(root: ViewNode, state: JsonObject, call: Scope): JsonObject {
  const filled = { ...state };
  for (const form of nodesOfType(root, 'Form')) {
    const entered = filled[formName(form)];
    const passed = nodesOfType(form, 'Field').map(({ props }) => [props.name, passedValue(props.name, call)]);
    filled[formName(form)] = { ...Object.fromEntries(passed), ...(isObject(entered) && entered) };
  }
  return filled;
}
