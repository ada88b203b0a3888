import { projectFromDraft } from '../starters/add-view.ts';
import type { DraftView } from '../starters/draft.ts';
import { chartDraft, pairedRows } from '../starters/drafts.ts';
import { approvalCard } from './approval-card.ts';
import { EXAMPLES } from './examples.ts';
import { feedbackSurvey } from './feedback-survey.ts';
import { intakeForm } from './intake-form.ts';
import { kpiDashboard } from './kpi-dashboard.ts';
import { orderForm } from './order-form.ts';
import { releaseNotes } from './release-notes.ts';
import { statusBoard } from './status-board.ts';
import type { Template } from './template.ts';
import { tracker } from './tracker.ts';

const traffic = chartDraft('Traffic sources', {
  sample: true,
  chart: 'pie',
  ...pairedRows(['Search', 'Direct', 'Social', 'Email'], [4820, 2910, 1340, 760]),
});

/** Finished projects to start from. The studio loads them after its first paint. */
export const templates: Template[] = [
  oneView('contact-form', 'Contact form', 'Name, email, topic and message.', EXAMPLES.form),
  oneView('sales-dashboard', 'Sales dashboard', 'Key figures, a trend and a top list.', EXAMPLES.dashboard),
  oneView('bar-chart', 'Bar chart', 'Compare values across categories.', EXAMPLES.chart),
  tracker,
  kpiDashboard,
  intakeForm,
  approvalCard,
  statusBoard,
  orderForm,
  feedbackSurvey,
  releaseNotes,
  oneView('pie-chart', 'Pie chart', 'Show the shares of a whole.', traffic),
];

function oneView(id: string, name: string, description: string, draft: DraftView): Template {
  return { id, name, description, kind: draft.kind, build: () => projectFromDraft(draft) };
}
