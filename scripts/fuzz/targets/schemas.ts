import fc from 'fast-check';
import { stringify } from 'yaml';
import { readOpenapi } from '#server/boot/from-openapi.ts';
import { checkProject } from '#shared/check/project/check-project.ts';
import { asObject } from '#shared/json.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { projectOfTools } from '#shared/schema-form/testing/project-of-tools.ts';
import { sendForm } from '#shared/schema-form/testing/send-form.ts';
import { type Fuzzer, fuzzer } from '../fuzz.ts';
import { mutatedJson } from '../mutate-json.ts';
import { mutatedText, words } from '../mutate-text.ts';
import { projectOfFound, withViews } from './project-of-found.ts';
import { DESCRIPTIONS, KEYWORDS, SCHEMAS } from './schema-samples.ts';

const ARGUMENTS = { name: 'Ada', size: 2, tags: ['a'], lines: [{ id: 1 }], pay: { kind: 'card', last: '1' } };

export const schemas: Fuzzer = fuzzer({
  name: 'schemas',
  quickRuns: 120,
  inputs: () => fc.record({ schema: mutatedJson(SCHEMAS, KEYWORDS), input: mutatedJson([ARGUMENTS]) }),
  read({ schema, input }) {
    const project = withViews(projectOfTools([{ name: 'tool', inputSchema: schema, outputSchema: schema }]));
    const forms = project.views.flatMap(({ root }) => nodesOfType(root, 'Form'));
    return [project.views, checkProject(project), forms.map((form) => sendForm(form, {}, asObject(input)))];
  },
});

export const openapi: Fuzzer = fuzzer({
  name: 'openapi',
  quickRuns: 80,
  inputs: () =>
    fc.oneof(
      { weight: 4, arbitrary: mutatedJson(DESCRIPTIONS, KEYWORDS).map((value) => JSON.stringify(value)) },
      mutatedText(
        DESCRIPTIONS.map((description) => stringify(description)),
        words('&a *a <<: !!binary !!set !!timestamp .inf .nan ~ --- ? |').map((piece) => `${piece} `),
      ),
    ),
  read(text) {
    const found = readOpenapi(Buffer.from(text));
    return [found, projectOfFound(found)];
  },
});
