import { deepStrictEqual, strictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { keptVersions } from '#server/compatibility/testing/kept.ts';
import { formatPath, getAt, type Path } from '#shared/bindings/path.ts';
import { checkProject } from '#shared/check/project/check-project.ts';
import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import { projectText } from '#shared/project/file-text.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { LISTS, PROJECT_ID } from '#shared/project/structure.ts';
import { allNodes } from '#shared/project/tree.ts';
import { templates } from '#shared/templates/templates.ts';
import { resolveTools } from '#shared/tools/resolve.ts';
import { type Fuzzer, fuzzer, mustAccept } from '../fuzz.ts';
import { jsonValues, mutatedJson, pathsIn } from '../mutate-json.ts';
import { INHERITED, mutatedText } from '../mutate-text.ts';

/** The kept projects have every kind of component and source, which the templates do not. */
function samples(): Project[] {
  const kept = keptVersions().map(({ folder }) => readFileSync(join(folder, 'project.json'), 'utf8'));
  return [
    ...templates.map((template) => template.build()),
    ...kept.map((text) => parseProject(JSON.parse(text))),
  ];
}

/** A project that was accepted can be saved, opened again unchanged, and checked. */
function used(project: Project): unknown {
  const text = projectText(project);
  const reopened = mustAccept(() => parseProject(JSON.parse(text)));
  deepStrictEqual(reopened, JSON.parse(text));
  return [project, resolveTools(project).map(({ inputSchema }) => inputSchema), checkProject(project)];
}

function editsOf(project: Project): fc.Arbitrary<Edit> {
  const entries = [
    { id: PROJECT_ID, name: '', theme: project.theme, views: [] },
    ...LISTS.flatMap((list): { id: string }[] => project[list]),
    ...project.views.flatMap(({ root }) => allNodes(root)),
  ];
  const id = fc.constantFrom(...entries.map(({ id }) => id), ...LISTS, ...INHERITED);
  const index = fc.constantFrom(0, 1, 2, -1, 0.5, 1e21);
  const value = fc.option(jsonValues([project]), { nil: undefined });
  const set = fc.constantFrom(...entries).chain((entry) => {
    const paths = pathsIn(entry).filter(({ length }) => length > 0 && length < 5);
    const head = { op: fc.constant('set' as const), id: fc.constant(entry.id) };
    const near = (path: Path) =>
      fc.record({ ...head, path: fc.constant(formatPath(path)), value: mutatedJson([getAt(entry, path)]) });
    const path = mutatedText(paths.map(formatPath), ['.__proto__.x', '.length', '[9]']);
    return fc.oneof(
      { weight: 2, arbitrary: fc.constantFrom(...paths).chain(near) },
      fc.record({ ...head, path, value }),
    );
  });
  const added = fc.constantFrom(...entries).chain((entry) => mutatedJson([{ ...entry, id: 'new' }]));

  return fc.noBias(
    fc.oneof(
      { weight: 4, arbitrary: set },
      fc.record({ op: fc.constant('add'), parent: id, index, value: added }),
      fc.record({ op: fc.constant('move'), id, parent: id, index }, { requiredKeys: ['op', 'id', 'index'] }),
      fc.record({ op: fc.constant('remove'), id }),
    ),
  );
}

export const projects: Fuzzer = fuzzer({
  name: 'projects',
  quickRuns: 100,
  inputs: () => mutatedJson(samples()),
  read: (value) => used(parseProject(value)),
});

export const edits: Fuzzer = fuzzer({
  name: 'edits',
  quickRuns: 150,
  inputs: () =>
    fc.oneof(
      ...samples().map((project) =>
        fc.record({
          edits: fc.array(editsOf(project), { minLength: 1, maxLength: 2 }),
          project: fc.constant(project),
        }),
      ),
    ),
  read({ project, edits }) {
    const before = JSON.stringify(project);
    try {
      return used(applyEdits(project, edits));
    } finally {
      strictEqual(JSON.stringify(project), before, 'The edits changed the project that they were given.');
    }
  },
});
