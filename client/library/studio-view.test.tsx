import { readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { COMPONENT_TYPES } from '#shared/catalog/catalog.ts';
import type { View } from '#shared/project/schema.ts';
import { templates } from '#shared/templates/templates.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { viewOf } from '#shared/testing/samples.ts';
// As it ships, since the build is what must not need a DOM.
import { StudioView } from '../../dist/react/index.js';
import { components } from './components.ts';
import { hostOf } from './use-host.ts';

const envelopeOf = (config: View) => ({ schemaVersion: 1, kind: config.kind, id: config.id, config });
const templateView = (name: string) => templates.find(({ id }) => id === name).build().views[0];
const sales = envelopeOf(templateView('sales-dashboard'));
const html = (envelope: unknown, props = {}) => renderToString(<StudioView envelope={envelope} {...props} />);

test('has every component of the catalog', () => {
  expect(Object.keys(components)).toEqual(expect.arrayContaining([...COMPONENT_TYPES]));
});

test.each([...templates.map(({ build }) => build()), salesProject()])(
  'renders $name on a server',
  ({ views }) => {
    const errors = vi.spyOn(console, 'error');
    const page = html(envelopeOf(views[0]));
    expect(page.match(/data-node=/g).length).toBeGreaterThan(1);
    expect(page).not.toContain('role="alert"');
    expect(errors).not.toHaveBeenCalled();
  },
);

test('takes a whole reply, and draws Markdown and charts with no DOM', () => {
  expect(html({ type: 'resource', structured: sales })).toMatch(/Revenue by month.*<svg.*Jan/s);
  const text = '**Fish** &amp; chips &eacute; <script>';
  expect(html(envelopeOf(viewOf({ id: 'text', type: 'Markdown', props: { text } })))).toContain(
    '<strong>Fish</strong> &amp; chips é &lt;script&gt;',
  );
});

test('shows the input and the result, in the locale, and dims only while pending', () => {
  const call = { input: { orders: 7654321 }, locale: 'de-DE' };
  expect(html(sales, call)).toContain('7.654.321');
  expect(html(sales, { ...call, result: { structuredContent: { orders: 1234567 } } })).toContain('1.234.567');
  expect(html(sales, { ...call, locale: 'not a locale' })).toContain('Orders');

  expect(html(sales, call)).not.toContain('data-waiting');
  expect(html(sales, { pending: true })).toContain('data-waiting');
  expect(html(sales, { result: { isError: true, content: [{ type: 'text', text: 'Closed.' }] } })).toContain(
    'Closed.',
  );
});

test('offers Refresh only when there is something to ask', () => {
  expect(html(sales)).not.toContain('Refresh');
  expect(html(sales, { tool: 'sales_today' })).toContain('Refresh');

  const reading = structuredClone(sales);
  reading.config.root.children.push({ id: 'orders', type: 'Table', props: { tool: 'list_orders' } });
  expect(html(reading)).toContain('Refresh');
});

const withChild = (child: unknown) => envelopeOf(viewOf(child));

test.each([
  [undefined, 'Expected {schemaVersion, kind, id, config}'],
  [JSON.stringify(sales), 'Parse the JSON first'],
  [{ error: 'Too many requests.', code: 'RATE_LIMIT' }, 'a request that failed: Too many requests.'],
  [salesProject(), 'It is a whole project'],
  [sales.config, 'It has no schemaVersion'],
  [{ ...sales, schemaVersion: 2 }, 'Its schemaVersion is 2'],
  [{ ...sales, config: { title: 'Old', fields: [] } }, 'config.root: expected a component'],
  [withChild({ id: 'a', type: 'Map', props: {} }), 'config.root.children[0].type: no component is named'],
  [withChild({ id: 'a', type: 'runActions', props: {} }), 'no component is named'],
  [withChild({ id: 'a', type: 'Card', props: {}, children: {} }), 'children[0].children: expected a list'],
  [withChild({ id: 'a', type: 'Card', props: {}, when: true }), 'children[0].when: expected a condition'],
])('says what is wrong with an envelope (%#)', (envelope, message) => {
  expect(html(envelope)).toContain('role="alert">This envelope cannot be shown.');
  expect(html(envelope)).toContain(message);
});

test('its host follows the newest callbacks, and lacks what has none', async () => {
  let props = {};
  const host = hostOf(() => props);
  expect([host.sendMessage, host.readResource, host.sendIntent]).toEqual([undefined, undefined, undefined]);
  await expect(host.callTool('save', {})).rejects.toThrow(
    'save was not called, because this view has no onCallTool',
  );

  const said = vi.fn();
  props = { onCallTool: said, onSendMessage: said, onOpenLink: said, onReadResource: (uri) => `At ${uri}` };
  expect(await host.callTool('save', { a: 1 })).toEqual({});
  await host.sendMessage?.('Hello');
  await host.openLink?.('https://example.com');
  expect(said.mock.calls).toEqual([['save', { a: 1 }], ['Hello'], ['https://example.com']]);
  expect(await host.readResource?.('docs://a')).toBe('At docs://a');
});

test('no rule of its stylesheet reaches outside a view', () => {
  const scoped: boolean[] = [];
  const Selector = (selector) => void scoped.push(/"class","name":"mv\b/.test(JSON.stringify(selector)));
  transform({ filename: 'styles.css', code: readFileSync('dist/react/styles.css'), visitor: { Selector } });
  expect(scoped.length).toBeGreaterThan(100);
  expect(scoped).not.toContain(false);
});
