import { getAt, parsePath } from '../bindings/path.ts';
import { bindingsIn, parseBinding } from '../bindings/resolve.ts';
import { isBlank, isObject, type JsonObject } from '../json.ts';
import type { Issue } from '../project/input-error.ts';
import type { Condition, NodeOf, ViewNode } from '../project/schema.ts';
import { isExactForm } from '../resource/add-ons.ts';
import { formName, type InputNode, inputsOf, nullKey } from './fields.ts';
import { fromArguments } from './from-arguments.ts';
import { readExactly } from './read-exactly.ts';
import { isEmpty } from './read-field.ts';
import { readForm, withoutBlanks } from './read-form.ts';
import { toArguments } from './to-arguments.ts';

/** How a call differs from the form's own, complete submission. */
export interface Sending {
  /** Arguments beside the fields, which pass as they are. */
  extras?: string[];
  /** Whether a field that the call leaves out goes unchecked. */
  mayOmit?(name: string): boolean;
  /** It changes a record: `id` says which, and a blank value becomes null, which empties one. */
  updates?: boolean;
}

/** Holds a tool's arguments to the rules of the form that sends them. */
export function checkSubmission(
  form: NodeOf<'Form'>,
  sent: JsonObject,
  { extras = [], mayOmit, updates = Boolean(form.props.record) }: Sending = {},
): { values: JsonObject; errors: Issue[] } {
  const isExact = isExactForm(form);
  const args = isExact ? fromArguments(form, sent) : sent;
  const inputs = inputsOf(form).filter(({ node }) => !updates || node.props.name !== 'id');
  const names = inputs.map(({ node }) => node.props.name);
  const omitted = names.filter((name) => args[name] === undefined && mayOmit?.(name));
  const passing = [...extras, ...Object.keys(form.props.arguments ?? {}), ...(updates ? ['id'] : [])];
  const pick = (keep: (name: string) => boolean) =>
    Object.fromEntries(Object.entries(args).filter(([name]) => keep(name)));

  const known = names.filter((name) => !omitted.includes(name));
  const { knowable, unsure } = asKnown(form, known);
  const skipped = new Set(
    inputsOf(form).flatMap(({ node }) => (known.includes(node.props.name) ? [] : node.id)),
  );
  const fields = pick((name) => names.some((own) => name === own || name === nullKey(own)));
  const reading = readForm(
    knowable,
    { state: { [formName(form)]: fields } },
    ({ id }, entered) => skipped.has(id) || (unsure.has(id) && entered !== false && isEmpty(entered)),
    readExactly,
  );

  // Of two fields with one name, the engine may not know which one showed. Either may accept the value.
  const errors = reading.errors.filter(
    ({ id, path }) => !unsure.has(id) || getAt(reading.values, parsePath(path) ?? [path]) === undefined,
  );
  const others = pick((name) => passing.includes(name) && !names.includes(name));
  const misshapen = shapeIssues(
    form,
    pick((name) => !Object.hasOwn(others, name)),
    '',
  );
  const emptied = names.filter((name) => updates && name in fields && isEmpty(args[name]));

  return {
    values: {
      ...others,
      ...Object.fromEntries(emptied.map((name) => [name, null])),
      ...(isExact ? toArguments(knowable, reading) : withoutBlanks(reading.values)),
    },
    errors: [...misshapen, ...errors.map(({ path, message }) => ({ path, message }))],
  };
}

/** Whether a field's options come from somewhere that only the view can read. */
export function hasOpenOptions(node: InputNode): boolean {
  if (node.type !== 'Field' || !/select|radio/.test(node.props.input)) return false;
  return Boolean(node.props.tool) || typeof node.props.options === 'string';
}

/** The form without what a call does not tell, and the inputs that cannot be required for that reason. */
function asKnown(form: NodeOf<'Form'>, names: string[]): { knowable: NodeOf<'Form'>; unsure: Set<string> } {
  const unsure = new Set<string>();

  function canTell({ path, value }: Condition, inRow: boolean): boolean {
    return [parseBinding(path) ?? [], ...bindingsIn(value)].every(([root, name, field]) =>
      root === 'item' ? inRow : root === 'state' && name === formName(form) && names.includes(String(field)),
    );
  }

  function visit(node: ViewNode, inRow: boolean, doubted: boolean): ViewNode {
    const when = node.when && canTell(node.when, inRow) ? node.when : undefined;
    const doubt = doubted || when !== node.when;
    if (doubt) unsure.add(node.id);
    // With a tool named, a field takes any one value.
    if (node.type === 'Field' && hasOpenOptions(node))
      return { ...node, when, props: { ...node.props, tool: 'unknown' } };

    // A group or row that was sent was showing, so its own fields are certain again.
    const nests = node.type === 'Group' || node.type === 'Rows';
    const children = node.children?.map((child) =>
      visit(child, inRow || node.type === 'Rows', doubt && !nests),
    );
    return { ...node, when, children };
  }

  return {
    knowable: { ...form, children: form.children?.map((child) => visit(child, false, false)) },
    unsure,
  };
}

/** Keys that no field has, and groups or rows of the wrong type, at any depth. */
function shapeIssues(parent: ViewNode, sent: unknown, at: string): Issue[] {
  if (!isObject(sent)) return isBlank(sent) ? [] : [{ path: at, message: 'Expected an object.' }];
  const nodes = inputsOf(parent).map(({ node }) => node);

  return Object.entries(sent).flatMap(([name, value]) => {
    const path = at ? `${at}.${name}` : name;
    const named = nodes.filter(({ props }) => props.name === name);
    if (nodes.some(({ props }) => nullKey(props.name) === name)) return [];
    const [closest] = named.map((node) => partIssues(node, value, path)).sort((a, b) => a.length - b.length);
    if (closest) return closest;

    const names = new Set(nodes.map(({ props }) => props.name));
    return [{ path, message: `The form has no such field. It has ${[...names].join(', ')}.` }];
  });
}

function partIssues(node: InputNode, value: unknown, path: string): Issue[] {
  if (node.type === 'Field' || isBlank(value)) return [];
  if (node.type === 'Group') return shapeIssues(node, value, path);
  if (!Array.isArray(value)) return [{ path, message: 'Expected a list of rows.' }];
  return value.flatMap((row, index) => shapeIssues(node, row, `${path}[${index}]`));
}
