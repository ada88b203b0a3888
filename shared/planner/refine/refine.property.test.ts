import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../edits/apply.ts';
import { viewProblems } from '../../project/problems.ts';
import type { View, ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { templates } from '../../templates/templates.ts';
import { SHOP_ROWS, stageOf } from '../testing/cases.ts';
import { captionOf } from './node-words.ts';
import { asksForNewView, type Context, refine } from './refine.ts';

const CONTEXTS: Context[] = [
  ...templates.map(({ build }) => ({ project: build(), data: undefined })),
  ...['dashboard', 'bar chart of sales by region'].map((start) => stageOf({ start, rows: SHOP_ROWS })),
].flatMap(({ project, data }) => project.views.map((view) => ({ project, view, data })));

/** `@` stands for something in the view, and `#` for any word. */
const CLAUSES =
  `make @ required|make @ optional|everything except @ required|remove @|keep only @|rename @ to #|call it #|move @ first
  |move @ last|move @ up|move @ down|move @ after @|move @ into @|move @ to position 2|swap @ and @|add #|add # before @|add # to @
  |add a # field at the top|add a heading "#" after @|add a step with #|replace @ with a # field|remove # from @|change # to #
  |make @ a dropdown (#, #)|make @ a slider|make @ checkboxes|make @ a date|set the default of @ to #|give @ the placeholder #
  |@ between # and #|show @ only when @ is #|always show @|two columns|one column|put @ and @ side by side|split into steps
  |split into steps: A (@), B (the rest)|remove the steps|make @ a pie|make @ a scatter|make @ horizontal|sort @ by #|top #
  |split @ by #|show @ in euros|average #|by month|only #|add a filter by #|add a chart of # by #|add a metric # 5|add a table
  |hide the # column|set @ to #|# # #|@ # @`.split(/\s*\|/);
const WORDS =
  'Region|Sales|Product|West|Support|yes|city|0|5|999|-1.5|__proto__|constructor|{{data.x}}|é😀|"|""|(|,|:|and|it|the'.split(
    '|',
  );
const ANY_NODE = [
  'it',
  'them',
  'everything',
  'the last field',
  'the chart',
  'the table',
  'step 2',
  'the form',
  'all fields',
  'the grid',
];

const request = fc.constantFrom(...CONTEXTS).chain((context) => {
  const nodes = allNodes(context.view.root);
  const name = fc.constantFrom(
    ...ANY_NODE,
    ...nodes
      .map(captionOf)
      .filter(Boolean)
      .map((caption) => `"${caption}"`),
  );
  const fill = (part: string) =>
    part === '@' ? name : part === '#' ? fc.constantFrom(...WORDS) : fc.constant(part);
  const clause = fc.constantFrom(...CLAUSES).chain((shape) => fc.tuple(...shape.split(/([@#])/).map(fill)));
  return fc.record({
    text: fc
      .array(clause, { minLength: 1, maxLength: 3 })
      .map((clauses) => clauses.map((parts) => parts.join('')).join(', ')),
    selected: fc.option(fc.constantFrom(...nodes.map(({ id }) => id)), { nil: undefined, freq: 2 }),
    at: fc.constant(CONTEXTS.indexOf(context)),
  });
});

function propsOutside({ root }: View, ids: Set<string>): [string, ViewNode['props']][] {
  return allNodes(root).flatMap(({ id, props }) => (ids.has(id) ? [[id, props]] : []));
}

test('edits always apply, leave a view that can ship, and stay within the selection', () => {
  let changed = 0;
  const property = fc.property(request, ({ text, selected, at }) => {
    const context = CONTEXTS[at];
    const result = context && refine(text, { ...context, selected });
    if (!context || !result?.ok) return;
    changed++;

    const { project, view } = context;
    const next = applyEdits(project, result.edits).views.find(({ id }) => id === view.id) ?? view;
    expect(viewProblems(next).filter(({ prop }) => prop !== 'children')).toEqual([]);

    const nodes = allNodes(view.root);
    const within = allNodes(nodes.find(({ id }) => id === selected) ?? view.root);
    // What reads a field by name follows it when it is renamed.
    const outside = new Set(
      nodes
        .filter((node) => !within.includes(node) && !JSON.stringify(node.props).includes('{{state'))
        .map(({ id }) => id),
    );
    expect(propsOutside(next, outside)).toEqual(propsOutside(view, outside));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(changed).toBeGreaterThan(300);
}, 60_000);

// A pattern that backs up on these would take minutes, and so run into the time limit.
test.each(['a ', 'a to ', 'a and ', 'a in ', '1,', '1 ', '(', '"a" ', 'the ', 'only if ', 'by a ', 'a\n'])(
  'reads 5,000 characters of %j',
  (unit) => {
    for (const context of CONTEXTS.filter((_, at) => at < 2 || at === CONTEXTS.length - 2)) {
      for (const head of ['', 'make ', 'add ', 'remove ', 'move ', 'rename ', 'show ', 'sort by ']) {
        const text = head + unit.repeat(5000 / unit.length);
        expect(refine(text, context).ok).toBeTypeOf('boolean');
        expect(asksForNewView(text)).toBeTypeOf('boolean');
      }
    }
  },
  30_000,
);
