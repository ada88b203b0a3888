import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import type { Plugin } from 'vite';

const ENTRY = fileURLToPath(new URL('../../client/sandbox/main.ts', import.meta.url));

/** Adds sandbox.html to the studio. Its script is inline, since a page with an opaque origin may not fetch ours. */
export function sandboxPage(): Plugin {
  return {
    name: 'sandbox-page',
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'sandbox.html', source: await sandboxHtml() });
    },
    configureServer({ middlewares }) {
      middlewares.use('/sandbox.html', (_request, response, next) =>
        sandboxHtml().then((html) => response.setHeader('content-type', 'text/html').end(html), next),
      );
    },
  };
}

async function sandboxHtml(): Promise<string> {
  const { output } = await build({ input: ENTRY, write: false, output: { format: 'iife', minify: true } });
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>View sandbox</title><script>${output[0].code}</script></html>`;
}
