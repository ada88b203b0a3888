import type { z } from 'zod';
import { formatPath } from '../bindings/path.ts';
import { LIMITS } from '../limits.ts';

export interface Issue {
  /** Such as `formConfig.fields[0].name`. Empty for the value as a whole. */
  path: string;
  message: string;
}

/** Input that was refused. The message names the first few places that are wrong. */
export class InputError extends Error {
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    const shown = issues.slice(0, 3).map(({ path, message }) => (path ? `${path}: ${message}` : message));
    const joined = shown
      .map((text, at) => (at < shown.length - 1 ? text.replace(/\.$/, '') : text))
      .join('; ');
    super(joined + (issues.length > 3 ? ` (and ${issues.length - 3} more)` : ''));
    this.name = 'InputError';
    this.issues = issues;
  }
}

/** Parses outside input, or throws an `InputError`. `at` is where the value sits in a larger one. */
export function parseInput<T>(schema: z.ZodType<T>, value: unknown, at: PropertyKey[] = []): T {
  if (isTooDeep(value, LIMITS.depth - at.length)) {
    throw new InputError([{ path: formatPath(at), message: `Nested more than ${LIMITS.depth} levels deep` }]);
  }

  const parsed = schema.safeParse(value, {
    error: (issue) => (issue.input === undefined ? 'Required' : undefined),
  });
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap((issue) => explain(issue, at)));
}

/** A failed union says only "Invalid input", so report the branch that the value was meant for. */
function explain(issue: z.core.$ZodIssue, at: PropertyKey[]): Issue[] {
  const path = [...at, ...issue.path];
  if (issue.code !== 'invalid_union' || issue.message !== 'Invalid input') {
    return [{ path: formatPath(path), message: issue.message }];
  }

  const expected = issue.errors.map(([first]) =>
    first?.code === 'invalid_type' && first.path.length === 0 ? first.expected : undefined,
  );
  const meant = issue.errors[expected.indexOf(undefined)];
  if (meant) return meant.flatMap((inner) => explain(inner, path));
  return [{ path: formatPath(path), message: `Expected ${[...new Set(expected)].join(' or ')}` }];
}

function isTooDeep(value: unknown, levelsLeft: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levelsLeft === 0 || Object.values(value).some((child) => isTooDeep(child, levelsLeft - 1));
}
