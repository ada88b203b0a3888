import { expect, test } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { contactProject } from '../testing/samples.ts';
import { resolveTools } from './resolve.ts';
import { toolWarnings } from './warnings.ts';

function warningsAfter(id: string, path: string, value: unknown) {
  const project = applyEdits(contactProject(), [{ op: 'set', id, path, value }]);
  return resolveTools(project).flatMap((tool) => Object.values(toolWarnings(project, tool)).flat());
}

const withProperties = (properties: unknown) => ({ type: 'object', properties });
const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';

test.each([
  ['list-tool', 'name', 'x'.repeat(49), 'prefix'],
  ['submit-tool', 'visibility', ['model'], '"Contact us" calls submit_'],
  ['show-tool', 'visibility', ['app'], 'cannot open "Contact us"'],
  ['submit-tool', 'annotations.readOnlyHint', true, 'marked read-only'],
  ['list-tool', 'inputSchema', { type: 'object', oneOf: [] }, '"oneOf" at the root'],
  ['list-tool', 'inputSchema', withProperties({ 'Time<': {} }), 'the name "Time<"'],
  [
    'list-tool',
    'inputSchema',
    withProperties({ a: withProperties({ b: { type: 'array' } }) }),
    '"a.b" holds',
  ],
  ['list-tool', 'outputSchema', { type: 'object', $schema: DRAFT_7 }, '2020-12'],
])('setting %s %s to %j gives one warning', (id, path, value, words) => {
  expect(warningsAfter(id, path, value)).toEqual([expect.stringContaining(words)]);
});
