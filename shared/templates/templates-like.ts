import type { Template } from './template.ts';
import { templates } from './templates.ts';

const MOST = 2;

/** What people ask for when they mean a template, besides its name. */
const OTHER_WORDS: Record<string, string> = {
  'Contact form': 'enquiry inquiry message support',
  'Sales dashboard': 'revenue report',
  'Task tracker': 'todo checklist chore backlog kanban issue bug ticket crud reminder',
  'KPI dashboard': 'metric goal okr analytics scorecard',
  'Intake form': 'wizard onboarding application step signup',
  'Approval card': 'approve reject confirm confirmation decision review',
  'Status board': 'uptime health monitor monitoring incident outage',
  'Order form': 'shop shopping cart checkout purchase invoice',
  'Feedback survey': 'poll rating nps questionnaire quiz',
  'Release notes': 'changelog announcement news article blog',
};

/** The templates that share most words with a description. */
export function templatesLike(text: string): Template[] {
  const asked = new Set(stemsOf(text));
  const shared = ({ name }: Template) =>
    stemsOf(`${name} ${OTHER_WORDS[name] ?? ''}`).filter((stem) => asked.has(stem)).length;
  return templates
    .filter(shared)
    .sort((a, b) => shared(b) - shared(a))
    .slice(0, MOST);
}

function stemsOf(text: string): string[] {
  const words =
    text
      .toLowerCase()
      .replace(/\bto[- ]do/g, 'todo')
      .match(/\p{L}+/gu) ?? [];
  return words.map((word) => word.replace(/s$/, ''));
}
