import { expect, test } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { templates } from '#shared/templates/templates.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { addTool, engineOf } from '../testing/engine-of.ts';
import { sampleArguments } from './sample-arguments.ts';

function sampleFor(value: object, examples: object[] = []) {
  const inputSchema = { type: 'object', properties: { value }, required: ['value'] };
  const project = applyEdits(emptyProject(), [addTool('a', { type: 'examples', examples }, { inputSchema })]);
  return sampleArguments(resolveTools(project)[0])?.value;
}

test.each(templates)('every tool of the template $id answers its made-up arguments', async ({ build }) => {
  const project = build();
  const { call } = engineOf(project);
  for (const tool of resolveTools(project)) {
    const args = sampleArguments(tool);
    expect(args, tool.name).toBeDefined();
    // These need a record, which the kit adds.
    if (/update|delete/.test(tool.source.operation)) continue;
    const { isError, text } = await call(tool.name, args);
    expect(isError, text).toBeFalsy();
  }
});

test.each([
  [{ type: 'string', pattern: '^\\d{5}$' }, '11111'],
  [{ type: 'string', minLength: 8 }, 'Sampleee'],
  [{ type: 'integer', minimum: 7, multipleOf: 5 }, 10],
  [{ type: 'array', minItems: 2, uniqueItems: true, items: { enum: ['a', 'b'] } }, ['a', 'b']],
  [{ anyOf: [{ type: 'null' }, { type: 'boolean' }] }, true],
  [{ type: 'string', pattern: '^INV/\\d$' }, undefined],
])('%j gives %j', (schema, value) => {
  expect(sampleFor(schema)).toEqual(value);
});

test('an example that succeeds comes before anything made up', () => {
  const examples = [{ arguments: { value: 'bad' }, error: 'No.' }, { arguments: { value: 'good' } }];
  expect(sampleFor({ type: 'string' }, examples)).toBe('good');
});
