import { type OutputUnit, Validator } from '@cfworker/json-schema';
import { z } from 'zod';
import { formatPath } from '#shared/bindings/path.ts';
import { checkSubmission } from '#shared/form/check-submission.ts';
import type { JsonObject } from '#shared/json.ts';
import { InputError, type Issue, parseInput } from '#shared/project/input-error.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';

/** These only say that something inside failed, which a later error says better. */
const WRAPPERS = new Set(['properties', 'items', 'prefixItems', 'allOf', '$ref', 'additionalProperties']);

/** Gives a call's arguments as its source should get them, or throws an `InputError` that names each field. */
export type ArgumentCheck = (args: JsonObject) => JsonObject;

/** A tool's check: the rules of the forms that send to it, and then its input schema. */
export function argumentCheck(tool: ResolvedTool): ArgumentCheck {
  const problemsIn = schemaCheck(tool.inputSchema);

  return (args) => {
    // Only its bound on nesting is wanted here.
    parseInput(z.unknown(), args);
    const values = withFormRules(tool, args);
    const issues = problemsIn(values);
    if (issues.length > 0) throw new InputError(issues);
    return values;
  };
}

/** What is wrong with a value, by a JSON Schema. */
export function schemaCheck(schema: JsonObject): (value: unknown) => Issue[] {
  // The validator writes into the schema that it is given.
  const validator = new Validator(structuredClone(schema), '2020-12', false);
  return (value) => validator.validate(value).errors.filter(isCause).map(toIssue);
}

function withFormRules({ forms }: ResolvedTool, args: JsonObject): JsonObject {
  const readings = forms.map((form) => checkSubmission(form, args));
  const [closest] = readings.sort((a, b) => a.errors.length - b.errors.length);
  if (closest?.errors.length) throw new InputError(closest.errors);
  return closest?.values ?? args;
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
