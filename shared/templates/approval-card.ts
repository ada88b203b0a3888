import type { PropsOf } from '../project/schema.ts';
import { answers, node, row, stored, template, when } from './template.ts';

const PASSED = {
  request: '{{data.request}}',
  requester: '{{data.requester}}',
  amount: '{{data.amount}}',
  reason: '{{data.reason}}',
};

const EXAMPLE = {
  request: 'Two monitors for the design team',
  requester: 'Design team',
  amount: 1280,
  reason: 'The present ones cannot show print colours.',
};

type Request = typeof PASSED | typeof EXAMPLE;

const requestSchema = {
  request: { type: 'string', description: 'What needs approval, in a few words.' },
  requester: { type: 'string', description: 'Who asks for it.' },
  amount: { type: 'number', description: 'Its cost, in US dollars.' },
  reason: { type: 'string', description: 'Why it is needed.' },
};

function decide(request: Request, label: string, decision: string, look: PropsOf<'Button'>['look']) {
  const kind = request === EXAMPLE ? 'example request' : 'request';
  return node('Button', {
    label,
    look,
    actions: [
      {
        type: 'callTool',
        tool: 'record_decision',
        arguments: { ...request, decision },
        confirm: `${label} this request?`,
      },
      { type: 'setState', path: 'state.decision', value: decision },
      { type: 'sendMessage', text: `I ${decision} the ${kind} "${request.request}".` },
    ],
  });
}

/** One card for a real request and one for the example, so that no made-up value fills a gap in a real one. */
function card(request: Request, badge: PropsOf<'Badge'>) {
  const undecided = { path: 'state.decision', op: 'isEmpty' } as const;
  return node(
    'Card',
    {},
    row(
      { justify: 'between' },
      node('Heading', { text: request.request }),
      when(undecided, node('Badge', badge)),
    ),
    node('Details', {
      items: [
        { label: 'Requested by', value: request.requester },
        { label: 'Amount', value: request.amount, format: 'currency' },
        { label: 'Reason', value: request.reason },
      ],
    }),
    node('Divider', {}),
    when(
      undecided,
      row(
        {},
        decide(request, 'Approve', 'approved', 'primary'),
        decide(request, 'Reject', 'rejected', 'danger'),
      ),
    ),
    when(
      { path: 'state.decision', op: 'isNotEmpty' },
      node('Callout', {
        title: 'You {{state.decision}} this request',
        text: 'Your decision was saved.',
        tone: '{{state.decision}}',
      }),
    ),
  );
}

export const approvalCard = template({
  id: 'approval-card',
  name: 'Approval card',
  description: 'Asks for a yes or no, stores it and tells the chat.',
  view: {
    kind: 'dashboard',
    title: 'Approval needed',
    root: node(
      'Page',
      {},
      when({ path: 'data.request', op: 'isNotEmpty' }, card(PASSED, { text: 'Pending', tone: 'warning' })),
      when({ path: 'data.request', op: 'isEmpty' }, card(EXAMPLE, { text: 'Example', tone: 'info' })),
    ),
  },
  tools: [
    {
      name: 'request_approval',
      description:
        'Asks the user to approve or reject a request. Their decision arrives as a chat message. With no request, it shows an example.',
      inputSchema: { type: 'object', properties: requestSchema },
      source: answers(),
    },
    {
      name: 'record_decision',
      description: "Stores the user's decision on a request.",
      visibility: ['app'],
      inputSchema: {
        type: 'object',
        properties: { ...requestSchema, decision: { type: 'string', enum: ['approved', 'rejected'] } },
        required: ['request', 'decision'],
      },
      source: stored('decisions', 'add'),
    },
    { name: 'list_decisions', source: stored('decisions', 'list') },
  ],
});
