const times = <T>(count: number, make: (n: number) => T) =>
  Array.from({ length: count }, (_, n) => make(n + 1));

const INPUTS = ['text', 'email', 'number', 'select', 'textarea', 'date', 'checkbox', 'radio'];

function field(n: number) {
  const input = INPUTS[(n - 1) % INPUTS.length];
  const options = (input === 'select' || input === 'radio') && { options: ['Low', 'Medium', 'High'] };
  return {
    id: `field-${n}`,
    type: 'Field',
    props: { label: `Question ${n}`, name: `question_${n}`, input, ...options },
  };
}

function card(n: number) {
  const rows = times(12, (month) => ({ month: `M${month}`, sales: (month * n * 37) % 100 }));
  const blocks = [
    { type: 'Heading', props: { text: `Region ${n}` } },
    { type: 'Text', props: { text: `Answered {{state.form.question_${n}}}` } },
    { type: 'Badge', props: { text: 'On track' } },
    { type: 'Callout', props: { text: 'Figures are provisional.' } },
    ...times(4, (each) => ({ type: 'Metric', props: { title: `Figure ${each}`, value: n * each * 1200 } })),
    { type: 'Chart', props: { chart: n % 2 ? 'bar' : 'line', x: 'month', y: 'sales', rows } },
  ];
  const children = blocks.map((block, index) => ({ id: `block-${n}-${index}`, ...block }));
  return { id: `card-${n}`, type: 'Card', props: {}, children };
}

/** A root of 200 nodes: the page, cards of nine blocks with a chart in each, and a form of the rest. */
export function largeRoot(cards: number) {
  const form = {
    id: 'form-1',
    type: 'Form',
    props: { tool: 'submit_contact_us' },
    children: times(198 - cards * 10, field),
  };
  return { id: 'page-1', type: 'Page', props: {}, children: [form, ...times(cards, card)] };
}
