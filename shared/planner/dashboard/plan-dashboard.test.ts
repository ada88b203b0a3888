import { expect, test } from 'vitest';
import { plan } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';

// Model-labelled.
const PROMPTS: [description: string, expected: string][] = [
  [
    'dashboard titled "Shop" with orders 12, a list of top items (tea, jam) and a bar chart of visits: Mon 1, Tue 2',
    'Shop | Orders=12 | Top items [tea;jam] | Visits bar(Mon=1;Tue=2)',
  ],
  ['dashboard with orders 12', 'Dashboard | Orders=12'],
  [
    'dashboard showing revenue $12,400 (up 5%), 320 customers, churn 2.5% and latency 120ms',
    'Dashboard | Revenue=12400 USD (up 5%) | Customers=320 | Churn=0.025 percent | Latency=120ms',
  ],
  [
    'Ops dashboard\n- Uptime: 99.9%\n- Status: healthy\n- Tasks: patch, reboot\n- Errors: Mon 3, Tue 5',
    'Ops dashboard | Uptime=0.999 percent | Status=healthy | Tasks [patch;reboot] | Errors bar(Mon=3;Tue=5)',
  ],
  [
    'dashboard with a line chart of visits: Mon 1, Tue 2 and revenue €5k',
    'Dashboard | Visits line(Mon=1;Tue=2) | Revenue=5000 EUR',
  ],
  [
    'I want a dashboard to track my fitness: steps 8,432, calories 2100, sleep 7.5 hours',
    'Track my fitness | Steps=8432 | Calories=2100 | Sleep=7.5 (hours)',
  ],
  [
    'KPI dashboard: MRR $42k, churn 3.2%, NPS 61, ARPU $19.99',
    'KPI dashboard | MRR=42000 USD | Churn=0.032 percent | NPS=61 | ARPU=19.99 USD',
  ],
  [
    'project dashboard with tasks done 14/20, budget used 65%, and a to-do list (design, build, test)',
    'Project dashboard | Tasks done=14/20 | Budget used=0.65 percent | To-do list [design;build;test]',
  ],
  [
    'show me a dashboard with users: 1200, revenue: $5,400, and a pie chart of plans: free 800, pro 350, team 50',
    'Dashboard | Users=1200 | Revenue=5400 USD | Plans pie(free=800;pro=350;team=50)',
  ],
  [
    'marketing overview with clicks 12k up 4%, CTR 2.1% and top campaigns: Spring 400, Summer 250',
    'Marketing overview | Clicks=12000 (up 4%) | CTR=0.021 percent | Top campaigns [Spring=400;Summer=250]',
  ],
  ['dashboard with revenue 1,200, orders 12,users 300', 'Dashboard | Revenue=1200 | Orders=12 | Users=300'],
  [
    'I want a dashboard to track my fitness: steps 8,432, calories 2100, sleep 7.5 hours',
    'Track my fitness | Steps=8432 | Calories=2100 | Sleep=7.5 (hours)',
  ],
  [
    'dashboard with net profit -$1.2k, signups in the last 30 days 45 and dark mode',
    'Dashboard | Net profit=-1200 USD | Signups in the last 30 days=45 | unused: dark mode',
  ],
  [
    'dashboard with bar chart of fruit: apples 3, pears 5, and orders 12',
    'Dashboard | Fruit bar(apples=3;pears=5) | Orders=12',
  ],
  [
    'dashboard titled "Ops"\nOpen tickets: 42\nLine chart of load: 1, 2, 3\nTop errors: timeout, 500s',
    'Ops | Open tickets=42 | Load line(1=1;2=2;3=3) | Top errors [timeout;500s]',
  ],
  [
    'dashboard with a list of tasks: write, review and ship, and users 5',
    'Dashboard | Tasks [write;review;ship] | Users=5',
  ],
  [
    'dashboard with a table of orders with columns id, customer and total, and a filter by region',
    'Dashboard | sample Orders table(ID;Customer;Total) | unused: a filter by region',
  ],
  [
    'dashboard with a histogram of 1, 2, 2 and a scatter of (1,2), (3,4)',
    'Dashboard | Histogram histogram(1;2;2) | Scatter chart scatter(1=2;3=4)',
  ],
  ['dashboard with air filters 12, search traffic 40', 'Dashboard | Air filters=12 | Search traffic=40'],
];

test.each(PROMPTS)('plans the dashboard of %j', (description, expected) => {
  const planned = plan(description);
  expect(sketch(planned)).toBe(expected);
  expect(planned).toMatchObject({ draft: { kind: 'dashboard' } });
});
