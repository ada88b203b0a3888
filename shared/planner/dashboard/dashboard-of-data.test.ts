import { expect, test } from 'vitest';
import { dashboardOf } from '../../dashboard/dashboard-of.ts';
import { tableOfRecords } from '../../query/data-table.ts';
import { onDataset } from '../../starters/add-dataset.ts';
import { plan } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';
import { TABLES } from '../testing/tables.ts';

const { tickets } = TABLES;
const ALL_COLUMNS = `table(${tickets.columns.map(({ name }) => name).join(';')})`;

const widgets = (description: string) => sketch(plan(description, tickets)).split(' | ').slice(1);

// Model-labelled.
test.each([
  [
    'dashboard with open tickets, total refunds in 2022, satisfaction and agents',
    [
      'Open tickets=distinct(Ticket ID) [Status=Open]',
      'Total refunds in 2022=sum(Refund amount) EUR [Opened=2022]',
      'Average satisfaction=mean(Satisfaction) percent',
      'Agents=distinct(Agent)',
    ],
  ],
  [
    'dashboard with tickets by status and priority, refunds over time and top 5 agents by refunds',
    [
      'Tickets by status and priority bar(count by Status and Priority) down',
      'Refund amount by month line(sum Refund amount by Opened month) EUR',
      'Refund amount by agent, top 5 horizontal bar(sum Refund amount by Agent) down top 5 EUR',
    ],
  ],
  [
    'dashboard with the latest 5 tickets, a pie of status, filters for channel, priority and date, and a search box',
    [
      'select(Channel)',
      'select(Priority)',
      'dateRange(Opened)',
      'search()',
      'Rows by status pie(count by Status) down',
      `Latest 5 tickets ${ALL_COLUMNS} down by Opened top 5`,
    ],
  ],
  [
    'dashboard with a table of agent, status and refund amount sorted by refund amount, and target 500',
    ['Target=500', 'Rows table(Agent;Status;Refund amount) down by Refund amount'],
  ],
  [
    'dashboard showing a line chart of refunds and hours by month, split by channel, and refunds in Spain',
    [
      'Refund amount and hours to resolve by month and channel line(sum Refund amount,Hours to resolve by Opened month and Channel)',
      'unused: refunds in Spain',
    ],
  ],
  [
    'dashboard:\n- Tickets for Ada and Ben\n- Next steps (call, write)\n- Agent dropdown\n- Churn',
    [
      'select(Agent)',
      'Tickets by agent (Ada and Ben) bar(count by Agent) down [Agent=Ada,Ben]',
      'Next steps [call;write]',
      'unused: Churn',
    ],
  ],
  ['dashboard of tickets by status', ['Tickets by status bar(count by Status) down']],
  ['table of high priority tickets', [`High priority tickets ${ALL_COLUMNS} down by Opened [Priority=High]`]],
  [
    'list open tickets sorted by hours',
    [`Rows (Open) ${ALL_COLUMNS} down by Hours to resolve [Status=Open]`],
  ],
])('plans %j on the data', (description, expected) => {
  expect(widgets(description)).toEqual(expected);
});

test.each(['dashboard', 'make a dashboard of this data', 'dashboard with key metrics and charts'])(
  '%j is the automatic dashboard',
  (description) => {
    const draft = onDataset(
      dashboardOf(tableOfRecords(tickets.rows, tickets.columns), 'Dashboard'),
      tickets.id,
    );
    expect(plan(description, tickets)).toMatchObject({ draft, unused: [] });
  },
);

test('a condition in the head narrows every widget, and named filters replace the usual ones', () => {
  const [filter, ...others] = widgets('dashboard for 2022 with a filter by agent');
  expect(filter).toBe('select(Agent)');
  expect(others.length).toBeGreaterThan(4);
  for (const widget of others) expect(widget).toMatch(/\[Opened=2022\]$/);
});

test('gives no dashboard when none of its widgets is in the data', () => {
  expect(plan('dashboard with unicorns and rainbows', tickets).ok).toBe(false);
});
