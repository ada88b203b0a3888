import { runInNewContext } from 'node:vm';
import { type OutputUnit, Validator } from '@cfworker/json-schema';
import { z } from 'zod';
import { formatPath } from '#shared/bindings/path.ts';
import { resolveArguments } from '#shared/bindings/resolve.ts';
import { checkSubmission, type Sending } from '#shared/form/check-submission.ts';
import { inputsOf } from '#shared/form/fields.ts';
import { asObject, type JsonObject } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { InputError, type Issue, parseInput } from '#shared/project/input-error.ts';
import type { NodeOf } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';
import { updatesRecords } from '#shared/tools/source-inputs.ts';

/** These only say that something inside failed, which a later error says better. */
const WRAPPERS = new Set(['properties', 'items', 'prefixItems', 'allOf', '$ref', 'additionalProperties']);

/** The keywords that run a regular expression. */
const MATCHES = /"(pattern|patternProperties|format)":/;
const PATTERN_TIMEOUT_MS = CALL_LIMITS.patternMs;
const TOO_SLOW = 'Matching the pattern took too long. Shorten the value, or simplify the pattern.';

/** Gives a call's arguments as its source should get them, or throws an `InputError` that names each field. */
export type ArgumentCheck = (args: JsonObject) => JsonObject;

/** A tool's check: the rules of the forms that send to it, and then its input schema. */
export function argumentCheck(tool: ResolvedTool): ArgumentCheck {
  const problemsIn = schemaCheck(schemaBeyondForms(tool));
  const fields = tool.forms.flatMap((form) => nodesOfType(form, 'Field'));
  const patterned = fields.filter(({ props }) => props.pattern).map(({ props }) => props.name);

  return (args) => {
    // Only its bound on nesting is wanted here.
    parseInput(z.unknown(), args);
    const byForms = () => withFormRules(tool, args);
    const values = patterned.length > 0 ? inTime(byForms) : byForms();
    if (!values) throw new InputError([{ path: patterned.join(' or '), message: TOO_SLOW }]);

    const issues = problemsIn(values);
    if (issues.length > 0) throw new InputError(issues);
    return values;
  };
}

/** What is wrong with a value, by a JSON Schema. */
export function schemaCheck(schema: JsonObject): (value: unknown) => Issue[] {
  // The validator writes into the schema that it is given.
  const validator = new Validator(structuredClone(schema), '2020-12', false);
  const check = (value: unknown) => validator.validate(value).errors.filter(isCause).map(toIssue);
  if (!MATCHES.test(JSON.stringify(schema))) return check;
  return (value) => inTime(() => check(value)) ?? [{ path: '', message: TOO_SLOW }];
}

/** A derived schema only restates the forms' rules, and less exactly, so their fields are not checked twice. */
function schemaBeyondForms({ inputSchema, derivesInputs, forms, source }: ResolvedTool): JsonObject {
  if (!derivesInputs) return inputSchema;
  const names = forms.flatMap((form) => inputsOf(form).map(({ node }) => node.props.name));
  const isChecked = (name: string) => names.includes(name) && !(name === 'id' && updatesRecords(source));
  const properties = Object.entries(asObject(inputSchema.properties)).filter(([name]) => !isChecked(name));
  return { ...inputSchema, properties: Object.fromEntries(properties) };
}

/** Undefined if it takes too long. Only a script's timeout can stop a regular expression that backtracks. */
export function inTime<T>(check: () => T): T | undefined {
  try {
    return runInNewContext('check()', { check }, { timeout: PATTERN_TIMEOUT_MS });
  } catch (error) {
    if (asObject(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return undefined;
  }
}

/** The call must fit one of the ways in which the views send to this tool. */
function withFormRules(tool: ResolvedTool, args: JsonObject): JsonObject {
  const readings = tool.forms.flatMap((form) =>
    sendings(tool, form, args).map((sending) => checkSubmission(form, args, sending)),
  );
  const [closest] = readings.sort((a, b) => a.errors.length - b.errors.length);
  if (closest?.errors.length) throw new InputError(closest.errors);
  return closest?.values ?? args;
}

function sendings({ name, source, calls }: ResolvedTool, form: NodeOf<'Form'>, args: JsonObject): Sending[] {
  if (updatesRecords(source)) {
    // A form that only adds does not say which values a record may gain later.
    const extras = (form.props.tool === name ? calls : [args]).flatMap(Object.keys);
    return [{ updates: true, extras, mayOmit: () => true }];
  }

  const partial = calls.filter((call) => couldSend(call, args)).map(Object.keys);
  return [{}, ...partial.map((extras) => ({ extras, mayOmit: (field: string) => !extras.includes(field) }))];
}

/** An action sends only its own arguments, and all of them but those that are bound to nothing. */
function couldSend(call: JsonObject, args: JsonObject): boolean {
  const fixed = Object.keys(resolveArguments(call, {}));
  return Object.keys(args).every((key) => Object.hasOwn(call, key)) && fixed.every((key) => key in args);
}

function isCause({ keyword, keywordLocation }: OutputUnit): boolean {
  return !WRAPPERS.has(keyword) && !/\/(any|one)Of\/\d/.test(keywordLocation);
}

function toIssue({ instanceLocation, keyword, error }: OutputUnit): Issue {
  const steps = instanceLocation.split('/').slice(1).map(fromPointer);
  const missing = keyword === 'required' && /"(.*)"/s.exec(error)?.[1];
  if (missing) return { path: formatPath([...steps, missing]), message: 'Required' };

  const messages: Record<string, string> = {
    false: 'Not an input of this tool',
    anyOf: 'Not one of the types that the schema allows',
  };
  const message =
    messages[keyword] ?? error.replace(/^Instance type/, 'Type').replace(/^Instance/, 'The value');
  return { path: formatPath(steps), message };
}

function fromPointer(step: string): string | number {
  return /^\d+$/.test(step) ? Number(step) : decodeURI(step).replaceAll('~1', '/').replaceAll('~0', '~');
}
