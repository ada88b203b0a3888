import fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewProblems } from '../project/problems.ts';
import { projectFromDraft } from '../starters/add-view.ts';
import { type Plan, plan, planWithRows } from './plan.ts';

const HEADS = ['', 'form with ', 'dashboard with ', 'bar chart of ', 'pie chart: ', 'form titled "'];
const WORDS =
  `name|email|dropdown|required|optional|options|titled|button|placeholder|list of|line chart|top 3|by|and|or|all
  |except|no|average|count|month|region|sales|__proto__|constructor|Jan|12|-1.2k|40%|$5|1-5|1,200|1e999|é|ß|😀|{{data.x}}
  |,|,|:|;|.|?|*|/|(|)|[|]|"|""|'|-`.split(/\s*\|/);

const word = fc.oneof(
  { weight: 9, arbitrary: fc.constantFrom(...WORDS, '\n', '\n- ', '\t') },
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const description = fc
  .tuple(
    fc.constantFrom(...HEADS),
    fc.array(fc.tuple(word, fc.constantFrom(' ', ' ', '')), { maxLength: 20, size: 'max' }),
  )
  .map(([head, words]) => head + words.flat().join(''));
const cell = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom('North', 'South', '', '2024-01-05', '2025-03-01', '$5', null, true),
);
const rows = fc.array(
  fc.dictionary(fc.constantFrom('region', 'sales', 'month', '', 'constructor', '__proto__'), cell),
);

function expectValid(planned: Plan): void {
  if (!planned.ok) expect(planned.examples.length).toBeGreaterThan(0);
  else expect(projectFromDraft(planned.draft).views.flatMap(viewProblems)).toEqual([]);
}

test('any description gives a view that can ship, or a refusal', () => {
  fc.assert(
    fc.property(description, (text) => expectValid(plan(text))),
    { seed: 1, numRuns: 1000 },
  );
}, 30_000);

test('so does any description with any rows', () => {
  fc.assert(
    fc.property(description, rows, (text, given) => expectValid(planWithRows(text, given))),
    { seed: 2, numRuns: 500 },
  );
}, 30_000);

// A pattern that backs up on these would take minutes, and so run into the time limit.
test.each(['a', 'a ', '1,', '(', '("', "'a ", 'a\n', 'a 1, ', 'a? ', 'a (b) ', 'required '])(
  'reads 20,000 characters of %j',
  (unit) => {
    for (const head of HEADS) expectValid(plan(head + unit.repeat(20_000 / unit.length)));
  },
  30_000,
);
