import { expect, test } from 'vitest';
import { projectFromDraft } from '../starters/add-view.ts';
import { plan } from './plan.ts';
import { sketch } from './testing/sketch-plan.ts';

function planned(description: string) {
  const result = plan(description);
  if (!result.ok) throw new Error(result.message);
  return result;
}

function namesIn(description: string): unknown[] {
  const nodes = projectFromDraft(planned(description).draft).views[0]?.root.children?.[0]?.children ?? [];
  return nodes.map(({ props }) => 'name' in props && props.name);
}

test.each([
  '',
  ' \n ',
  'qwzx blorp',
  'a calculator',
  'tell me a joke, please',
  'what is the weather in Paris?',
])('says that it does not understand %j, and offers examples that it does', (description) => {
  const result = plan(description);
  if (result.ok) throw new Error(`Planned ${sketch(result)}`);
  expect(result.message).toMatch(/^No form, dashboard or chart/);
  expect(result.examples.map((example) => planned(example).draft.kind)).toEqual([
    'form',
    'dashboard',
    'chart',
  ]);
});

test('asks for the contents when it understands only the kind', () => {
  expect(plan('dashboard for my bakery')).toMatchObject({
    ok: false,
    message: expect.stringContaining('Name what the dashboard shows'),
  });
  expect(plan('quiz with 3 questions about cats')).toMatchObject({
    message: expect.stringContaining('Name the fields'),
  });
});

test('gives each field a name of its own, after its label', () => {
  expect(namesIn('form with name (required), size dropdown (S, M) optional, Café, 名前 and 住所')).toEqual([
    'name',
    'size',
    'cafe',
    'field',
    'field_2',
  ]);
});

test('keeps quoted text as typed, whatever words and marks it holds', () => {
  const title = '</script>  café, with a chart: $& (required)';
  expect(sketch(plan(`form titled "${title}" with "e-mail and phone"`))).toBe(
    `${title} | e-mail and phone:tel`,
  );
});

test('marks invented numbers in the view and in the notes', () => {
  const dashboard = planned('dashboard with orders 12, users, top 2 products and signups over time');
  expect(sketch(dashboard)).toMatch(
    /^Dashboard \| Orders=12 \| sample Users=\d+ \| sample Top 2 products .* \| sample Signups over time line/,
  );
  expect(dashboard.notes).toEqual([
    'No values were given for “Users”, “Top 2 products” and “Signups over time”, so sample data is shown.',
  ]);

  const chart = planned('chart of sales in 2023 and 2024');
  expect(sketch(chart)).toContain('Sales in 2023 and 2024 | sample ');
  expect(chart.notes.join()).toContain('sample data');
});

test.each([
  ['contact form', 'these are assumed: Name, Email and Message'],
  ['form with name and phone (optional)', 'not called optional are required'],
  ['form with country dropdown', 'until it has options'],
  ['form with password', 'plain text'],
  ['funnel chart: a 1, b 2', 'Drawn as a bar chart'],
  ['bar chart: a $1, b €2', 'mix USD and EUR'],
  ['bar chart: a 1, b', 'No value was given for “b”'],
  [`form titled "${'x'.repeat(300)}" with city`, 'cut to 200'],
])('says what it assumed about %j', (description, note) => {
  expect(planned(description).notes.join()).toContain(note);
});

test.each(['histogram of response times', 'scatter plot of price vs size'])(
  'marks the made-up %j',
  (description) => {
    expect(planned(description)).toHaveProperty('draft.root.children.0.props.sample', true);
  },
);

test('has no remarks when everything was said', () => {
  expect(plan('line chart of signups: Jan 120, Feb 180')).toMatchObject({ notes: [], unused: [] });
});
