import fc from 'fast-check';
import { expect, test } from 'vitest';
import { viewProblems } from '../project/problems.ts';
import { tableOfRecords } from '../query/data-table.ts';
import { projectFromDraft } from '../starters/add-view.ts';
import { withInlineRows } from '../starters/inline-data.ts';
import { type Plan, plan, planWithRows } from './plan.ts';
import { TABLES } from './testing/tables.ts';

const HEADS = [
  '',
  'form with ',
  'dashboard with ',
  'bar chart of ',
  'pie chart: ',
  'form titled "',
  'scatter ',
  'histogram of ',
];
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

const ABOUT_TICKETS =
  `tickets|opened|priority|status|agent|hours|refunds|satisfaction|high|Ada|by|per|vs|and|,|in|not|where|is|over|between|top|0|5|999
  |50%|2022|March|Q1|2022-13|monthly|over time|average|total|count|distinct|lowest|sorted by|colored by|stacked|x axis|scatter|pie
  |histogram|line chart|bins of|table of|filter by|latest|share`.split(/\s*\|/);

test('every widget that is planned on a dataset can be worked out from it', () => {
  const { tickets } = TABLES;
  const table = tableOfRecords(tickets.rows, tickets.columns);
  const words = fc.array(fc.constantFrom(...ABOUT_TICKETS), { maxLength: 10, size: 'max' });

  fc.assert(
    fc.property(fc.constantFrom('', 'dashboard with '), words, (head, said) => {
      const planned = plan(head + said.join(' '), tickets);
      expectValid(planned);
      if (planned.ok)
        expect(withInlineRows(planned.draft, table).notes.join()).not.toContain('” is left out');
    }),
    { seed: 3, numRuns: 600 },
  );
}, 60_000);

// A pattern that backs up on these would take minutes, and so run into the time limit.
test.each(['a', 'a ', '1,', '(', '("', "'a ", 'a\n', 'a 1, ', 'a? ', 'a (b) ', 'required '])(
  'reads 20,000 characters of %j',
  (unit) => {
    const text = unit.repeat(20_000 / unit.length);
    for (const head of HEADS) expectValid(plan(head + text));
    for (const head of HEADS.slice(0, 4)) expectValid(plan(head + text, TABLES.cars));
  },
  30_000,
);
