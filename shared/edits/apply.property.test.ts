import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPONENT_TYPES, catalog } from '../catalog/catalog.ts';
import { InputError } from '../project/input-error.ts';
import { parseProject } from '../project/parse.ts';
import type { Project } from '../project/schema.ts';
import { allIds } from '../project/structure.ts';
import { addViewEdits } from '../starters/add-view.ts';
import { dashboardDraft } from '../starters/drafts.ts';
import { contactProject } from '../testing/samples.ts';
import { applyEdits } from './apply.ts';
import type { Edit } from './edit.ts';
import { record, redo, startHistory, undo } from './history.ts';

const dashboard = dashboardDraft('Sales', [
  { type: 'Metric', props: catalog.Metric.defaults },
  { type: 'Chart', props: catalog.Chart.defaults },
]);
const start = applyEdits(contactProject(), addViewEdits(contactProject(), dashboard).edits);

const freshId = fc.constantFrom('a', 'b', 'c', 'd', 'e');
const container = fc.constantFrom('page', 'page-2', 'form', 'grid');
const id = fc.oneof(fc.constantFrom(...allIds(start)), container, freshId);
const index = fc.oneof(fc.constant(0), fc.integer({ min: -1, max: 4 }));
const node = fc
  .tuple(freshId, fc.constantFrom(...COMPONENT_TYPES))
  .map(([id, type]) => ({ id, type, props: { ...catalog[type].defaults } }));
const path = fc.constantFrom(
  ...['title', 'name', 'kind', 'view', 'id', 'type', 'root', 'when', 'children', 'children[0]', 'theme'],
  ...['props', 'props.label', 'props.name', 'props.title', 'props.options[1]', 'props.rows[0].value'],
  ...['views', 'views[0]', 'views[1].id', 'tools', 'tools[0].name', 'source.type', 'constructor.name'],
);
const value = fc.oneof(fc.string(), id, node, fc.jsonValue({ maxDepth: 2 }), fc.constant(undefined));

const edit: fc.Arbitrary<Edit> = fc.oneof(
  fc.record({ op: fc.constant('add'), parent: id, index: fc.option(index, { nil: undefined }), value: node }),
  fc.record({ op: fc.constant('add'), parent: id, value }),
  fc.record({ op: fc.constant('set'), id, path, value }),
  fc.record({ op: fc.constant('set'), id, path: fc.constantFrom('title', 'name'), value: fc.string() }),
  fc.record({ op: fc.constant('move'), id, parent: fc.option(id, { nil: undefined, freq: 2 }), index }),
  fc.record({ op: fc.constant('remove'), id }),
);

/** Writing to a frozen object throws a TypeError, which is not a refusal and so fails the test. */
function frozen<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

function attempt(project: Project, edits: Edit[]): Project | undefined {
  try {
    return applyEdits(frozen(project), frozen(edits));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test('any edits are refused or leave a project that opens again, and their input is never changed', () => {
  const accepted = { add: 0, set: 0, move: 0, remove: 0 };
  const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { maxLength: 60, size: 'max' });

  const staysValid = fc.property(batches, (sequence) => {
    let project = start;
    for (const edits of sequence) {
      const next = attempt(project, edits);
      if (!next) continue;

      expect(parseProject(JSON.parse(JSON.stringify(next)))).toEqual(next);
      for (const { op } of edits) accepted[op]++;
      project = next;
    }
  });
  fc.assert(staysValid, { seed: 20_260_101, numRuns: 300 });

  // A reducer that refused everything would pass the property.
  expect(Math.min(...Object.values(accepted))).toBeGreaterThan(50);
});

test('a move never loses or repeats a node', () => {
  const move = fc.record({ op: fc.constant('move'), id, parent: container, index });
  const keepsIds = fc.property(fc.array(move, { maxLength: 30, size: 'max' }), (moves) => {
    const project = moves.reduce((current, each) => attempt(current, [each]) ?? current, start);
    expect(allIds(project).sort()).toEqual(allIds(start).sort());
  });
  fc.assert(keepsIds, { seed: 20_260_101 });
});

test('undo gives back each earlier project exactly, and redo each later one', () => {
  const batches = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { maxLength: 60, size: 'max' });
  let steps = 0;

  const restores = fc.property(batches, (sequence) => {
    let history = startHistory(start);
    const seen = [JSON.stringify(start)];
    for (const [turn, edits] of sequence.entries()) {
      if (!attempt(history.present, edits)) continue;
      // Far enough apart that no two count as one burst of typing.
      history = record(history, edits, turn * 60_000);
      seen.push(JSON.stringify(history.present));
    }

    for (const expected of seen.toReversed().slice(1)) {
      history = undo(history);
      expect(JSON.stringify(history.present)).toBe(expected);
    }
    for (const expected of seen.slice(1)) {
      history = redo(history);
      expect(JSON.stringify(history.present)).toBe(expected);
      steps++;
    }
  });
  fc.assert(restores, { seed: 20_260_102, numRuns: 300 });
  expect(steps).toBeGreaterThan(200);
});
