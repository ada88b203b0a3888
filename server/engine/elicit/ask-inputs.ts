import { formatPath, getAt, type Path } from '#shared/bindings/path.ts';
import { asObject, isObject, type JsonObject } from '#shared/json.ts';
import type { Issue } from '#shared/project/input-error.ts';
import { schemaCheck } from '../check-arguments.ts';
import { type AskUser, answered, type Wanted } from './ask-user.ts';

const INPUTS_PER_STEP = 5;
/** A schema may refer to itself. */
const MOST_LEVELS = 5;

/** The arguments with each required input that was missing, asked for a few at a time. */
export async function askForInputs(
  title: string,
  schema: JsonObject,
  args: JsonObject,
  ask: AskUser,
): Promise<JsonObject> {
  const steps = stepsOf(missingIn(schema, args, [], schema));
  let values = args;

  for (const [index, step] of steps.entries()) {
    const message = `${title} needs more details${steps.length > 1 ? ` (step ${index + 1} of ${steps.length})` : ''}.`;
    for (let wanted = step; wanted.length > 0; wanted = stillWrong(wanted, schema, values))
      values = answered(await ask(message, wanted, values));
  }
  return values;
}

function missingIn(schema: JsonObject, given: unknown, at: Path, root: JsonObject): Wanted[] {
  return requiredBy(schema).flatMap((name) => {
    const path = [...at, name];
    const own = simplest(getAt(schema.properties, [name]), root);
    const value = getAt(given, [name]);

    const hasParts = requiredBy(own).length > 0 && path.length < MOST_LEVELS;
    if (hasParts && (value === undefined || isObject(value))) return missingIn(own, value, path, root);
    if (value !== undefined) return [];
    return {
      path,
      required: true,
      schema: { title: path.join(' '), ...own, items: simplest(own.items, root) },
    };
  });
}

function requiredBy({ required }: JsonObject): string[] {
  return Array.isArray(required) ? required.map(String) : [];
}

/** A schema with its references followed, and without null, which nobody is asked for. */
function simplest(written: unknown, root: JsonObject, level = 0): JsonObject {
  const { $ref, allOf, ...schema } = asObject(written);
  const { anyOf, oneOf, ...plain } = schema;
  const options = [anyOf ?? oneOf ?? allOf ?? []].flat().filter((option) => asObject(option).type !== 'null');
  const inner = typeof $ref === 'string' ? getAt(root, stepsIn($ref)) : options.length === 1 && options[0];
  if (inner && level < MOST_LEVELS) return { ...simplest(inner, root, level + 1), ...plain };

  const types = [schema.type ?? []].flat().filter((type) => type !== 'null');
  return { ...schema, type: types.length === 1 ? types[0] : undefined };
}

function stepsIn(reference: string): Path {
  return reference
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The parts of one object are asked for together. */
function stepsOf(wanted: Wanted[]): Wanted[][] {
  const parentOf = ({ path }: Wanted) => formatPath(path.slice(0, -1));
  return [...new Set(wanted.map(parentOf))].flatMap((parent) => {
    const own = wanted.filter((each) => parentOf(each) === parent);
    const size = Math.ceil(own.length / Math.ceil(own.length / INPUTS_PER_STEP));
    return own.flatMap((_, at) => (at % size === 0 ? [own.slice(at, at + size)] : []));
  });
}

function stillWrong(asked: Wanted[], schema: JsonObject, values: JsonObject): Wanted[] {
  const issues = issuesIn(schema, values);
  return asked.flatMap((each) => {
    const path = formatPath(each.path);
    const issue = issues.find(
      (issue) => issue.path === path || ['.', '['].some((mark) => issue.path.startsWith(path + mark)),
    );
    return issue || getAt(values, each.path) === undefined ? { ...each, problem: issue?.message } : [];
  });
}

function issuesIn(schema: JsonObject, values: JsonObject): Issue[] {
  try {
    return schemaCheck(schema)(values);
  } catch {
    // Another server's schema may be beyond this validator, and that server judges the call anyway.
    return [];
  }
}
