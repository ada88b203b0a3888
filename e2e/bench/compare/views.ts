import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright';
import { connectStdio } from '#server/testing/clients.ts';
import { projectFromDraft } from '#shared/starters/add-view.ts';
import { draftFromConfig } from '#shared/starters/config.ts';
import { BUDGET_DASHBOARD, BUDGET_FORM } from '#shared/testing/budget-views.ts';
import { bundleForBrowser } from '../../support/bundle.ts';
import { findChromium } from '../../support/chromium.ts';
import { exampleServer } from '../../support/with-servers.ts';
import { exported, inTurns, type Row } from './measure.ts';

const CPU_SLOWDOWN = 4;
const ROUNDS = 15;

/** Each view, with a call of its tool, and what shows only once that call's data is on screen. */
const PAIRS = [
  {
    name: 'form',
    config: BUDGET_FORM,
    ours: { input: { name: 'Passed in' }, shows: 'Passed in' },
    official: 'basic-vanillajs',
    theirs: { input: {}, shows: String.raw`\d{4}-\d\d-\d\dT` },
  },
  {
    name: 'dashboard',
    config: BUDGET_DASHBOARD,
    ours: { input: { revenue: 77_123 }, shows: '77,123' },
    official: 'budget-allocator',
    theirs: { input: {}, shows: 'Marketing' },
  },
];

/** Runs in each frame. It reports in the task after the frame that first has the data. */
const WATCH = `if (window !== top) {
  const shows = new RegExp(decodeURIComponent(location.hash.slice(1)));
  const texts = () => [...document.querySelectorAll('input, body :not(script, style, :has(*))')].map((each) => each.value ?? each.textContent);
  const look = () => texts().some((text) => shows.test(text)) ? setTimeout(() => parent.postMessage('shown', '*')) : requestAnimationFrame(look);
  requestAnimationFrame(look);
}`;

async function opened(script: string, { input, shows }: (typeof PAIRS)[number]['ours' | 'theirs']) {
  const client = await connectStdio(script);
  const [{ name, _meta }] = (await client.listTools()).tools;
  const [{ text: html }] = (await client.readResource({ uri: _meta.ui.resourceUri })).contents;
  const result = await client.callTool({ name, arguments: input });
  await client.close();
  return { html, input, result, shows };
}

function bothOf(pair: (typeof PAIRS)[number], folder: string) {
  const ours = exported(projectFromDraft(draftFromConfig(pair.config)), folder);
  return Promise.all([opened(ours, pair.ours), opened(exampleServer(pair.official), pair.theirs)]);
}

/** The HTML that each server hands to a host. */
export async function sizeViews(folder: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const pair of PAIRS) {
    const pages = (await bothOf(pair, folder)).map(({ html }) => Buffer.from(html));
    for (const [how, sizes] of [
      ['raw', pages],
      ['gzipped', pages.map((page) => gzipSync(page))],
    ] as const) {
      const [ours, theirs] = sizes.map(({ length }) => length / 1000);
      rows.push({
        measure: `HTML of a ${pair.name}, ${how}`,
        unit: 'kB',
        ours,
        theirs,
        beside: pair.official,
        most: 0.25,
      });
    }
  }
  return rows;
}

/** From setting a frame's address to the call's data on screen, under the official `AppBridge`. */
export async function timeViews(folder: string): Promise<Row[]> {
  const pages = [
    `<!doctype html><script>${(await bundleForBrowser(resolve('e2e/bench/compare/host-page.ts'))).replaceAll('</script', '<\\/script')}</script><body>`,
  ];
  const server = createServer(({ url = '' }, response) =>
    response.setHeader('content-type', 'text/html; charset=utf-8').end(pages[Number(url.slice(1))]),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  // In a process of its own, a frame would escape the slowdown.
  const args = ['--disable-site-isolation-trials', '--disable-features=IsolateSandboxedIframes'];
  const browser = await chromium.launch({ ...(await findChromium()), args });

  try {
    const rows: Row[] = [];
    for (const pair of PAIRS) {
      const contenders = (await bothOf(pair, folder)).map(({ html, shows, ...call }) => {
        const src = `/${pages.push(html) - 1}#${encodeURIComponent(shows)}`;
        return () => timeLoad(browser, `${origin}/0`, { src, ...call });
      });
      const [ours, theirs] = await inTurns(ROUNDS, contenders);
      rows.push({
        measure: `Load to data on screen, ${pair.name}`,
        unit: 'ms',
        ours,
        theirs,
        beside: pair.official,
        most: 0.5,
      });
    }
    return rows;
  } finally {
    await browser.close();
    server.close();
  }
}

async function timeLoad(browser: Browser, host: string, view: object): Promise<number> {
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 760, height: 900 } });
  await page.addInitScript(WATCH);
  await page.goto(host);
  await page.evaluate('prepare()');
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', {
    rate: CPU_SLOWDOWN,
  });
  return page.evaluate<number>(`timeLoad(${JSON.stringify(view)})`).finally(() => page.close());
}
