import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { bundleForBrowser } from './support/bundle.ts';

const OWN = resolve('client/view/dom/react.ts');

test("the views' own DOM shows what React shows, through random updates", { tag: '@core' }, async ({
  context,
}) => {
  const aliases = [{}, { 'react/jsx-runtime': OWN, 'react-dom/client': OWN, react: OWN }];
  const [onReact, onOwn] = await Promise.all(
    aliases.map(async (alias) => {
      const page = await context.newPage();
      await page.addScriptTag({
        content: await bundleForBrowser(resolve('e2e/support/dom-scenario.tsx'), alias),
      });
      return page.evaluate(async () => {
        // React's work and then its effects each take a task or more.
        async function settle(work: () => void) {
          work();
          for (let turn = 0; turn < 12; turn++) {
            const { port1, port2 } = new MessageChannel();
            await new Promise((done) => {
              port1.onmessage = done;
              port2.postMessage(0);
            });
          }
        }
        const logs: string[] = [];
        for (let seed = 1; seed <= 40; seed++)
          logs.push(...(await Reflect.get(window, 'replay')(seed, settle)));
        return logs;
      });
    }),
  );

  expect(new Set(onReact).size).toBeGreaterThan(200);
  const first = onReact.findIndex((line, at) => line !== onOwn[at]);
  expect(onOwn[first]).toBe(onReact[first]);
});
