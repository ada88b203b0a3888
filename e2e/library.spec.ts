import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { compile, linkPackage, writeExamples } from '../scripts/package/doc-examples.ts';
import { expect, test } from './support/test.ts';

/** The docs' example, and under it a dashboard whose parent renders again after each call. */
const APP = `
import { StudioView } from 'mcp-ui-studio/react';
import { useState } from 'react';
import { ContactPage } from './contact-page.js';
import envelopes from './envelopes.json';

export function App() {
  const [calls, setCalls] = useState(0);
  return <>
    <ContactPage envelope={envelopes.form} />
    <StudioView envelope={envelopes.dashboard} locale="de-DE" tool="sales" colorScheme="system"
      result={{ structuredContent: { orders: 1000 } }}
      onCallTool={() => (setCalls(calls + 1), { structuredContent: { orders: 2000 } })} />
    <button onClick={() => setCalls(0)}>Calls: {calls}</button>
  </>;
}`;
const ENTRIES = {
  server: `import { renderToString } from 'react-dom/server'; console.log(renderToString(<App />));`,
  browser: `import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.querySelector('main'), <App />);`,
};

/** Bundles the app as its author would, and gives the page as their server renders it. */
async function builtPage(root: string): Promise<string> {
  writeFileSync(join(root, 'app.jsx'), APP);
  for (const [name, code] of Object.entries(ENTRIES)) {
    const entry = join(root, `${name}-entry.jsx`);
    writeFileSync(entry, `import { App } from './app.jsx'; ${code}`);
    const output = { entryFileNames: 'app.js', assetFileNames: 'app.css' };
    const options = { outDir: name, ssr: name === 'server', rolldownOptions: { input: entry, output } };
    await build({ root, configFile: false, logLevel: 'error', build: options });
  }

  const rendered = execFileSync(process.execPath, [join(root, 'server/app.js')], { encoding: 'utf8' });
  const [css, js] = ['css', 'js'].map((kind) => readFileSync(join(root, `browser/app.${kind}`), 'base64'));
  return `<!doctype html><meta charset="utf-8"><meta name="color-scheme" content="light dark">
    <link rel="stylesheet" href="data:text/css;base64,${css}"><main>${rendered.trim()}</main>
    <script type="module" src="data:text/javascript;base64,${js}"></script>`;
}

test("the docs' React example renders on a server, hydrates and submits", async ({
  page,
  scratch,
  request,
}) => {
  const formConfig = { title: 'Contact us', fields: [{ name: 'email', type: 'email', label: 'Email' }] };
  const form = await (
    await request.post('/api/generate-form', { data: { userId: 'me', formConfig } })
  ).json();
  linkPackage(scratch);
  compile(scratch, writeExamples(scratch).slice(-1), 'bundler');

  const [config] = JSON.parse(readFileSync(join(scratch, 'sales.json'), 'utf8')).views;
  config.root.props.refresh = true;
  const dashboard = { structured: { schemaVersion: 1, kind: 'dashboard', id: 'sales', config } };
  writeFileSync(join(scratch, 'envelopes.json'), JSON.stringify({ form: form.structured, dashboard }));

  const body = await builtPage(scratch);
  const sent: unknown[] = [];
  await page.route('/app', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.route('/tools/submit_contact_us', (route) =>
    route.fulfill({ status: sent.push(route.request().postDataJSON()) === 1 ? 500 : 200, json: {} }),
  );
  await page.goto('/app');

  // The colours have survived the app's bundler, and the chart has left the width that the server gave it.
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('.mv').first()).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(page.locator('.mv').last()).toHaveCSS('background-color', 'rgb(23, 25, 30)');
  await expect
    .poll(async () => (await page.locator('.mv-chart svg').boundingBox())?.width)
    .toBeGreaterThan(500);

  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByRole('alert')).toHaveText('The message was not sent. Try again.');
  await expect(page.getByLabel('Email')).toHaveValue('ada@example.com');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect.poll(() => sent).toEqual([{ email: 'ada@example.com' }, { email: 'ada@example.com' }]);

  await expect(page.getByText('1.000', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Refresh' }).click();
  await expect(page.getByText('2.000', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Calls: 1' }).click();
  await expect(page.getByRole('button', { name: 'Calls: 0' })).toBeVisible();
  await expect(page.getByText('2.000', { exact: true })).toBeVisible();
});
