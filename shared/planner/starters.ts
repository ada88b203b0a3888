import type { ViewKind } from '../project/schema.ts';

/** Descriptions that show what the planner reads. */
export const STARTERS: Record<ViewKind, string[]> = {
  form: [
    'Contact form with name, email and a topic dropdown (sales, support)',
    'Feedback form with rating 1-5 (required), comments and email',
    'Event registration form with full name, email, ticket (Standard, VIP) and number of guests',
    'Bug report form with summary (required), severity (low, medium, high) and steps to reproduce',
  ],
  dashboard: [
    'Sales dashboard with revenue $48.2k, orders 312 and a bar chart of orders: Q1 64, Q2 71, Q3 83, Q4 94',
    'Support dashboard with open tickets 42, satisfaction 94% and a list of top issues (login, billing, export)',
    'Website dashboard with visitors 12.4k, conversion 3.1% and a pie chart of traffic: search 60, social 25, direct 15',
  ],
  chart: [
    'Line chart of signups: Jan 120, Feb 180, Mar 240',
    'Pie chart of budget: rent $1,200, food $450, travel $200',
    'Horizontal bar chart of votes: tea 14, coffee 23, juice 6',
  ],
};

/** What is suggested before anything is typed, known without the planner. */
export const FIRST_SUGGESTIONS = [...oneOfEach(), ...STARTERS.form.slice(1, 2)];

/** One starter of each kind. */
export function oneOfEach(): string[] {
  return Object.values(STARTERS).flatMap((starters) => starters.slice(0, 1));
}
