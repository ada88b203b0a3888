import { answers, field, node, stored, template, when } from './template.ts';

const products = [
  { id: 'desk', name: 'Standing desk' },
  { id: 'chair', name: 'Task chair' },
  { id: 'arm', name: 'Monitor arm' },
  { id: 'lamp', name: 'Desk lamp' },
];

const items = node(
  'Rows',
  { label: 'Items', name: 'items', min: 1, max: 20, addText: 'Add an item' },
  field('product', 'Product', 'select', { required: true, tool: 'list_products' }),
  field('quantity', 'Quantity', 'integer', { required: true, min: 1, max: 99, default: 1 }),
);

const address = node(
  'Group',
  { label: 'Delivery address', name: 'address', required: true },
  field('street', 'Street', 'text', { required: true }),
  node(
    'Grid',
    { columns: 2 },
    field('city', 'City', 'text', { required: true }),
    field('postcode', 'Postcode', 'text', { required: true }),
  ),
);

export const orderForm = template({
  id: 'order-form',
  name: 'Order form',
  description: 'Rows of items, with products from a tool.',
  view: {
    kind: 'form',
    title: 'Equipment order',
    root: node(
      'Page',
      {},
      node(
        'Form',
        { tool: 'submit_equipment_order', submitText: 'Place order', successText: 'Your order was saved.' },
        items,
        field('email', 'Email', 'email', { required: true, placeholder: 'name@example.com' }),
        field('deliver', 'Deliver to my address', 'switch', { help: 'Otherwise, collect it at the office.' }),
        when({ path: 'state.form.deliver', op: 'isNotEmpty' }, address),
      ),
    ),
  },
  tools: [
    { name: 'show_equipment_order', source: answers() },
    {
      name: 'list_products',
      description: 'Lists the products that can be ordered.',
      source: answers({ products }),
    },
    { name: 'submit_equipment_order', visibility: ['app'], source: stored('orders', 'add') },
    { name: 'list_equipment_order', source: stored('orders', 'list') },
  ],
});
