import { expect, test } from 'vitest';
import { asksForNewView } from '../refine/refine.ts';
import { CASES, fits, type PromptCase, sketchView, stageOf } from './cases.ts';
import { offlineView } from './stage.ts';

function caseOf(opening: string): PromptCase {
  const found = CASES.find(({ prompt }) => prompt.startsWith(opening));
  if (!found) throw new Error(`No case starts with “${opening}”.`);
  return found;
}

test.each(CASES)('gives the exact structure of $prompt', (testCase) => {
  const view = offlineView(testCase);
  expect(sketchView(view)).toBe(testCase.expected);
  expect(fits(view, testCase)).toBe(true);
  expect(asksForNewView(testCase.prompt)).toBe(!testCase.start);
});

test.each(CASES.filter(({ start }) => start))(
  'a view that is left alone does not fit $prompt',
  (testCase) => {
    const { view } = stageOf(testCase);
    expect(view && fits(view, testCase)).toBe(false);
  },
);

test.each([
  [
    'Contact form with',
    'form titled "Get in touch" with your name*, email address (help: "Private") and topic dropdown (Sales, Support)',
    true,
  ],
  ['Contact form with', 'form with name and email', false],
  ['Contact form with', 'form with name, email, topic (sales, support) and message', false],
  ['Contact form with', 'form with email, name and topic (sales, support)', false],
  ['Contact form with', 'form with name, email (text) and topic (sales, support)', false],
  ['Contact form with', 'form with name, email and topic (sales, billing)', false],
  ['Contact form with', 'form with name, email and topic radio buttons (sales, support)', false],
  ['Job application', 'form with name*, email*, telephone and cover letter (text, required)', true],
  ['Job application', 'form with full name*, email*, phone* and cover letter*', false],
  ['order form', 'form with product and quantity (integer, min 5, max 100, step 5)', true],
  ['order form', 'form with product and quantity from 5 to 100', false],
  ['RSVP form', 'form with name, attending (yes, no) and number of guests', false],
  ['multi-step', 'form with name, email, street, city and country', false],
  [
    'form titled',
    'form titled "Lunch" with dish (soup, salad), portions (number, default 1) and a "Place order" button',
    false,
  ],
  ['Support dashboard', 'dashboard with tickets 42 and a list of issues (Login, Billing, Export)', true],
  [
    'Support dashboard',
    'dashboard with open tickets 41 and a list of top issues (login, billing, export)',
    false,
  ],
  [
    'Website dashboard',
    'dashboard with visitors 12400 and a bar chart of traffic: search 60, social 25, direct 15',
    false,
  ],
  [
    'dashboard with total sales',
    'dashboard with total sales, total profit and a bar chart of sales by region',
    false,
  ],
])('judges for %j the view of %j', (opening, description, verdict) => {
  const testCase = caseOf(opening);
  expect(fits(offlineView({ ...testCase, prompt: description }), testCase)).toBe(verdict);
});
