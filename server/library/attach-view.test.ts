import { expect, test } from 'vitest';
import { z } from 'zod';
import { RENDER_DATA_KEY } from '#shared/resource/standards.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { resultText } from '#shared/tool-result.ts';
import { loadProject } from './index.ts';
import type { ProjectOptions } from './public-types.ts';
import { clientOfOwn, newServer } from './testing/own-server.ts';

/** A server with the sales project, and a tool of its own that opens that project's view. */
async function shop(options?: ProjectOptions) {
  const sales = await loadProject(salesProject(), options);
  return clientOfOwn((server) => {
    sales.register(server);
    const view = sales.attachView(server, { view: 'Sales', tool: 'shop.today' });
    const inputSchema = z.object({ region: z.string().optional() });
    server.registerTool('shop.today', { inputSchema, _meta: view.meta }, (args) =>
      view.result({ note: 'Hi' }, args),
    );
  });
}

test("the tool names a page of its own, which refreshes through it and not through the project's", async () => {
  const client = await shop();
  const { tools } = await client.listTools();
  const page = async (name: string, change = (uri: string) => uri) => {
    const uri = tools.find((tool) => tool.name === name)?._meta.ui.resourceUri;
    return (await client.readResource({ uri: change(uri) })).contents[0].text;
  };

  expect(await page('shop.today')).toContain('"tool":"shop.today"');
  expect(await page('shop.today', (uri) => uri.replace(/\w+\.html/, '0a.html'))).toContain(
    '"tool":"shop.today"',
  );
  expect(await page('show_sales')).toContain('"tool":"show_sales"');
});

test("a result has the tool's data, and the dataset's under the call's filters", async () => {
  const client = await shop();
  const result = await client.callTool({ name: 'shop.today', arguments: { region: 'North' } });
  const usual = await client.callTool({ name: 'show_sales', arguments: { region: 'North' } });

  expect(result.structuredContent).toEqual({ ...usual.structuredContent, note: 'Hi' });
  expect(resultText(result)).toContain('Revenue: 300');
});

test('each standard gets the view in its own way', async () => {
  const forOpenAi = (await (await shop({ standard: 'openai' })).listTools()).tools.at(-1);
  expect(forOpenAi?._meta?.['openai/outputTemplate']).toMatch(/^ui:\/\/views\/sales-.*shop_today/);

  const { content } = await (await shop({ standard: 'mcp-ui' })).callTool({ name: 'shop.today' });
  expect(content.at(-1).resource).toMatchObject({
    mimeType: 'text/html',
    _meta: { [RENDER_DATA_KEY]: { toolOutput: { note: 'Hi' } } },
  });
});

test('a whole result passes as it is, and a wrong name is refused', async () => {
  const { attachView } = await loadProject(contactProject(), { records: 'memory' });
  const failure = { isError: true, content: [{ type: 'text', text: 'Closed.' }] };
  expect(await attachView(newServer(), { view: 'form-view', tool: 'own' }).result(failure)).toEqual(failure);

  expect(() => attachView(newServer(), { view: 'Contact', tool: 'own' })).toThrow(
    'no view is named "Contact". There are form-view ("Contact us").',
  );
  expect(() => attachView(newServer(), { view: 'form-view' })).toThrow('is not the name of a tool');
});
