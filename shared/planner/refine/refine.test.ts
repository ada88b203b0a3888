import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../edits/apply.ts';
import { allNodes } from '../../project/tree.ts';
import { SHOP_ROWS, sketchView, stageOf } from '../testing/cases.ts';
import { captionOf } from './node-words.ts';
import { asksForNewView, type Context, refine } from './refine.ts';

// The prompts are model-labelled.
const FORM = 'form with first name*, last name*, phone, size (S, M), age and notes';
const STEPS =
  'form with step 1 "You": name, email; step 2 "Order": wrap (red, blue), gift checkbox, card if gift is checked';
const TYPED =
  'dashboard with orders 3, a list of tasks (wash, dry), a pie chart of traffic (ads 6, mail 2) and a line chart of visits (Mon 1, Tue 2)';
const CHART = 'bar chart of sales by region';
const BOARD =
  'dashboard with total sales, a bar chart of sales by region and a table of region, product and profit';

function contextOf(start: string, selection?: string): Context {
  const { project, view, data } = stageOf({
    start,
    rows: start === CHART || start === BOARD ? SHOP_ROWS : undefined,
  });
  if (!view) throw new Error('No view was planned.');
  const selected = allNodes(view.root).find(
    (node) => node.type === selection || captionOf(node) === selection,
  )?.id;
  return { project, view, data, selected };
}

function refined(text: string, context: Context) {
  const result = refine(text, context);
  if (!result.ok) throw new Error(result.message);
  const [view] = applyEdits(context.project, result.edits).views;
  return { ...result, sketch: view ? sketchView(view) : '' };
}

/** The sketch afterwards, with each part that is as before written as its old position. */
function changeBy(text: string, context: Context): string {
  const before = sketchView(context.view).split(' | ');
  const { sketch, unused } = refined(text, context);
  expect(unused).toEqual([]);
  return sketch
    .split(' | ')
    .map((part) => (before.includes(part) ? before.indexOf(part) : part))
    .join(' ');
}

function refusal(text: string, context: Context): string {
  const result = refine(text, context);
  return result.ok ? `changed: ${JSON.stringify(result.edits)}` : result.message;
}

describe('a form', () => {
  test.each([
    ['make first and last name optional', '0 First name Last name 3 4 5 6'],
    ['make first name optional and phone required', '0 First name 2 Phone:tel* 4 5 6'],
    ["the last name doesn't need to be required", '0 1 Last name 3 4 5 6'],
    ['only the phone number is required', '0 First name Last name Phone:tel* 4 5 6'],
    ['make all fields optional except last name', '0 First name 2 3 4 5 6'],
    ['make age required, and the rest optional', '0 First name Last name 3 4 Age:number* 6'],
    ['remove the last field', '0 1 2 3 4 5'],
    ['remove the last name field', '0 1 3 4 5 6'],
    ['delete the first two fields', '0 3 4 5 6'],
    ["I don't need the dropdown", '0 1 2 3 5 6'],
    ['keep only age and notes', '0 5 6'],
    ['add city, zip and a required website at the top', '0 City Zip Website:url* <https://> 1 2 3 4 5 6'],
    ['after phone, add a budget slider 0-50', '0 1 2 3 Budget:slider min=0 max=50 4 5 6'],
    ['add a rating and make it required', '0 1 2 3 4 5 6 Rating:rating*'],
    ['add a reason field, only when size is M', '0 1 2 3 4 5 6 Reason:textarea if size=M'],
    [
      'add a gift checkbox and show notes only when it is checked',
      '0 1 2 3 4 5 Notes:textarea if gift=true Gift:checkbox',
    ],
    ['add these fields:\n- city\n- country', '0 1 2 3 4 5 6 City Country'],
    ['add a note saying We reply fast', '0 text: We reply fast 1 2 3 4 5 6'],
    ['replace phone with an email field', '0 1 2 Email:email 4 5 6'],
    ['add L and XL to size', '0 1 2 3 Size[S;M;L;XL] 5 6'],
    ['change the size options to Small, Large', '0 1 2 3 Size[Small;Large] 5 6'],
    ['rename phone to Mobile and notes to "Time to call"', '0 1 2 Mobile:tel 4 5 Time to call:textarea'],
    ['change age to number of years', '0 1 2 3 4 Number of years:number 6'],
    ['call it Order and make the button say Go', 'Order 1 2 3 4 5 6 button: Go'],
    ['move notes up 2', '0 1 2 3 6 4 5'],
    ['put age and phone first', '0 5 3 1 2 4 6'],
    ['move age between first name and last name', '0 1 5 2 3 4 6'],
    ['swap phone and age', '0 1 2 5 4 3 6'],
    ['make age a required slider from 18 to 99', '0 1 2 3 4 Age:slider min=18 max=99* 6'],
    ['make phone a dropdown with home, work and mobile', '0 1 2 Phone[home;work;mobile] 4 5 6'],
    ['make size a text field', '0 1 2 3 Size 5 6'],
    ['age should be between 1 and 9 in steps of 2', '0 1 2 3 4 Age:number min=1 max=9 step=2 6'],
    ["age can't be more than 99", '0 1 2 3 4 Age:number max=99 6'],
    ['add help text to phone saying Only if urgent', '0 1 2 Phone:tel help: Only if urgent 4 5 6'],
    ['make M the default, then rename M to Medium', '0 1 2 3 Size[S;Medium] default=Medium 5 6'],
    ['set the success message to Thanks, talk soon', '0 1 2 3 4 5 6 then: Thanks, talk soon'],
    ['hide notes unless age is at least 18', '0 1 2 3 4 5 Notes:textarea if age>17'],
    ['remove phone, two columns please', '0 columns 2 { First name* 2 4 Age:number } 6'],
    ['set the success message to Thanks, have a nice day', '0 1 2 3 4 5 6 then: Thanks, have a nice day'],
    ['set the success message to Thanks', '0 1 2 3 4 5 6 then: Thanks'],
    ['two columns', '0 columns 2 { First name* 2 3 4 Age:number } 6'],
    [
      'split into steps called You and More',
      '0 step You { First name* 2 Phone:tel } step More { Size[S;M] 5 Notes:textarea }',
    ],
  ])('%j', (text, change) => {
    expect(changeBy(text, contextOf(FORM))).toBe(change);
    expect(asksForNewView(text)).toBe(false);
  });

  test.each([
    ['add phone to step 1', 'step You { Name | Email:email | Phone:tel } | step Order'],
    ['move email to step 2', 'step You { Name } |'],
    ['make all fields in step 1 required', '{ Name* | Email:email* } | step Order { Wrap[red;blue] |'],
    ['add a step called Payment with card number', '} | step Payment { Card number }'],
    ['swap the steps', 'Form | step Order'],
    ['remove the steps', 'Form | Name | Email:email | Wrap'],
    ['rename gift to Present', 'Card if present=true'],
    ['remove gift', 'Wrap[red;blue] | Card }'],
    ['show card only when wrap is red, and rename red to Ruby', 'Card if wrap=Ruby'],
  ])('in steps: %j', (text, part) => {
    expect(refined(text, contextOf(STEPS)).sketch).toContain(part);
  });
});

describe('widgets', () => {
  test.each([
    [TYPED, 'make both charts bar charts', '0 1 2 Traffic bar(ads=6;mail=2) Visits bar(Mon=1;Tue=2)'],
    [TYPED, 'add Wed 7 to the visits chart and change Mon to 9', '0 1 2 3 Visits line(Mon=9;Tue=2;Wed=7)'],
    [TYPED, 'set orders to 1.2k', '0 Orders=1200 2 3 4'],
    [TYPED, 'remove dry from the list', '0 1 Tasks [wash] 3 4'],
    [TYPED, 'remove the charts', '0 1 2'],
    [TYPED, 'add a bar chart of signups: Jan 1, Feb 2', '0 1 2 3 4 Signups bar(Jan=1;Feb=2)'],
    [CHART, 'pie', '0 pie(sum Sales by Region) down'],
    [CHART, 'make it a horizontal bar chart sorted by name', '0 horizontal bar(sum Sales by Region) a-z'],
    [CHART, 'bottom 2', '0 bar(sum Sales by Region) up top 2'],
    [CHART, 'show profit instead', 'Profit by region bar(sum Profit by Region) down'],
    [CHART, 'by month', 'Sales by month bar(sum Sales by Date month)'],
    [CHART, 'call it Mine and group by products', 'Mine bar(sum Sales by Product) down'],
    [CHART, 'only the West, then only the North', '0 bar(sum Sales by Region) down [Region=North]'],
    [CHART, 'only show sales above 150', '0 bar(sum Sales by Region) down [Sales>150]'],
    [CHART, 'add a date filter and a search box', '0 dateRange(Date) search() 1'],
    [BOARD, 'only 2024 in the bar chart', '0 1 Sales by region bar(sum Sales by Region) down [Date=2024] 3'],
    [BOARD, 'exclude 2023 from the chart', '0 1 Sales by region bar(sum Sales by Region) down [Date≠2023] 3'],
    [BOARD, 'make total sales an average', '0 Average sales=mean(Sales) 2 3'],
    [BOARD, 'sort by profit', '0 1 2 Rows table(Region;Product;Profit) up by Profit'],
    [BOARD, 'hide the product column', '0 1 2 Rows table(Region;Profit)'],
  ])('%j: %j', (start, text, change) => {
    expect(changeBy(text, contextOf(start))).toBe(change);
    expect(asksForNewView(text)).toBe(false);
  });

  test('finds the dataset in the project when no data is passed', () => {
    const context = { ...contextOf(CHART), data: undefined };
    expect(changeBy('only lamps', context)).toBe('0 bar(sum Sales by Region) down [Product=Lamp]');
  });
});

describe('a selection', () => {
  test.each([
    ['Phone', 'make it required', '0 1 2 Phone:tel* 4 5 6'],
    ['Phone', 'make everything required', '0 1 2 Phone:tel* 4 5 6'],
    ['Phone', 'add city and zip', '0 1 2 3 City Zip 4 5 6'],
    ['Phone', 'change the label to Mobile', '0 1 2 Mobile:tel 4 5 6'],
    ['Phone', 'move this after age', '0 1 2 4 5 3 6'],
    ['Last name', 'make the name optional', '0 1 Last name 3 4 5 6'],
    ['Size', 'add XL', '0 1 2 3 Size[S;M;XL] 5 6'],
    ['Form', 'add city', '0 1 2 3 4 5 6 City'],
  ])('of %s: %j', (selection, text, change) => {
    expect(changeBy(text, contextOf(FORM, selection))).toBe(change);
  });

  test.each(['remove age', 'add city after notes', 'change the button to Go', 'rename the form to Hi'])(
    'refuses %j',
    (text) => {
      expect(refusal(text, contextOf(FORM, 'Phone'))).toContain('outside the selection, the field “Phone”');
    },
  );

  test('stays a limit once it has been removed', () => {
    expect(refined('remove it, two columns', contextOf(FORM, 'Phone')).unused).toEqual(['two columns']);
  });

  test('narrows only the selected widget', () => {
    expect(changeBy('only the West', contextOf(BOARD, 'Metric'))).toBe(
      '0 Total sales=sum(Sales) [Region=West] 2 3',
    );
  });
});

describe('what cannot be done', () => {
  test.each([
    [FORM, 'make name optional', 'several things: the fields “First name” and “Last name”'],
    [FORM, 'make it required', 'could mean several things'],
    [FORM, 'make fax optional', 'No field matches “fax”. There are the fields “First name”, '],
    [FORM, 'remove phone and fax', 'matches “fax”'],
    [FORM, 'remove phone, unless it is required', 'No part matches'],
    [FORM, 'add validation', 'No change'],
    [FORM, 'remove agenda', 'matches “agenda”'],
    [FORM, 'make first name required', 'would change nothing'],
    [FORM, 'add phone', 'There is the field “Phone” already'],
    [FORM, 'add a field', 'Name what to add'],
    [FORM, 'make phone a dropdown', 'needs options'],
    [FORM, 'age min 5 max 2', 'minimum above its maximum'],
    [FORM, 'limit notes to 200 words', 'does not suit “Notes”'],
    [FORM, 'show age only when size is XL', 'The condition “size is XL” was not understood'],
    [STEPS, 'make gift a text field', 'Whether the field “Card” shows depends on'],
    [TYPED, 'make it a bar chart', 'the pie chart “Traffic” and the line chart “Visits”'],
    [TYPED, 'top 2', 'could mean several things'],
    [TYPED, 'add a filter by region', 'needs a dataset'],
    [CHART, 'split by weather', 'No column matches “weather”. The columns are “Date”, '],
    [CHART, 'only the East', 'No value of the data matches'],
    [CHART, 'stacked', 'nothing to stack'],
    [CHART, 'add a chart of unicorns', 'No metric, list, chart or table was understood'],
  ])('%j: %j', (start, text, reason) => {
    expect(refusal(text, contextOf(start))).toContain(reason);
  });

  test('leaves the other clauses standing, and says why', () => {
    expect(refined('make it prettier, drop the fax and remove age', contextOf(FORM))).toMatchObject({
      edits: [{ op: 'remove' }],
      unused: ['make it prettier', 'drop the fax'],
      notes: [expect.stringContaining('matches “fax”')],
    });
  });

  test.each([
    [FORM, 'make age required, two columns', 'sing a song'],
    [FORM, 'make age required', 'sing a song'],
    [FORM, 'make age and phone required', 'bold'],
    [FORM, 'remove phone and age', 'tell me a joke'],
    [FORM, 'move age first', 'do a dance'],
    [FORM, 'add city', 'center the title'],
    [FORM, 'add city', 'translate it to French'],
    [CHART, 'lowest first', 'tell a joke'],
    [CHART, 'make it a pie', 'sing a song'],
  ])('%j: does %j, and quotes %j after it as unused', (start, change, rest) => {
    const context = contextOf(start);
    expect(refined(`${change} and ${rest}`, context)).toMatchObject({
      edits: refined(change, context).edits,
      unused: [rest],
    });
  });

  test.each([FORM, STEPS, TYPED, CHART, BOARD])('comes with examples that work on %j', (start) => {
    const context = contextOf(start);
    const result = refine('qwzx blorp', context);
    const examples = result.ok ? [] : result.examples;
    expect(examples).toHaveLength(3);
    for (const example of examples) expect(refine(example, context)).toMatchObject({ ok: true, unused: [] });
  });
});

test('sets single props, so that all else about a node stays', () => {
  expect(refined('make last name optional', contextOf(FORM)).edits).toEqual([
    { op: 'set', id: 'field-2', path: 'props.required' },
  ]);
  expect(refined('in euros with 2 decimals', contextOf(CHART)).edits).toEqual([
    { op: 'set', id: 'chart', path: 'props.decimals', value: 2 },
    { op: 'set', id: 'chart', path: 'props.format', value: 'currency' },
    { op: 'set', id: 'chart', path: 'props.currency', value: 'EUR' },
  ]);
});

test('says how it read a typo', () => {
  expect(refined('remove the phoen', contextOf(FORM)).notes).toEqual([
    'Read “the phoen” as the field “Phone”.',
  ]);
});

test.each([
  ['contact form with name and email', true],
  ['bar chart of sales by region', true],
  ['make me a dashboard', true],
  ['Could you make a form for the office party?', true],
  ['change request form', true],
  ['job application: name, email, phone', true],
  ['Jan 120, Feb 180, Mar 240', true],
  ['start over with a survey', true],
  ['make email optional', false],
  ['add a chart of sales', false],
  ['make it a pie chart', false],
  ['make revenue a bar chart', false],
  ['the form should have two columns', false],
  ['pie chart instead', false],
  ['two columns', false],
  ['', false],
])('asksForNewView(%j) is %s', (text, expected) => {
  expect(asksForNewView(text)).toBe(expected);
});
