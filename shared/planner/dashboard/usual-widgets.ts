import { anyOf, has } from '../phrase.ts';

/** Written as descriptions, and read by the same parser. The first match wins. */
const USUAL_WIDGETS: [subjects: string, widgets: string][] = [
  [
    'sales|shop|store|e-?commerce|revenue',
    'revenue, orders, conversion rate, revenue by month, top products',
  ],
  ['support|help ?desk|tickets?', 'open tickets, solved today, tickets by day, top issues'],
  [
    'marketing|analytics|traffic|web ?site',
    'visitors, signups, conversion rate, visitors over time, top pages',
  ],
  ['financ\\w+|budget|expenses?', 'income, expenses, profit, expenses by category'],
  ['saas|subscriptions?|startup', 'MRR, active users, churn rate, MRR over time'],
  [
    'servers?|system|ops|devops|monitoring',
    'uptime, CPU usage, error rate, requests by hour, recent incidents',
  ],
  ['projects?|sprint|team', 'open tasks, completed tasks, tasks by status, upcoming deadlines'],
  ['hr|people|hiring', 'headcount, open roles, retention, headcount by department'],
];

/** The widgets that a dashboard on a well-known subject has, as a description. */
export function usualWidgets(subject: string): string | undefined {
  return USUAL_WIDGETS.find(([words]) => has(subject, anyOf(words)))?.[1];
}
