import fc from 'fast-check';
import { pageFaults } from '#shared/check/exposed/page-rules.ts';
import { type Fuzzer, fuzzer, mustAccept } from '../fuzz.ts';
import { mutatedText, words } from '../mutate-text.ts';

const PAGES = [
  `<!doctype html><html><head><base href="https://cdn.test/"><link rel="stylesheet" href="//cdn.test/a.css">
  </head><body><!-- note --><img src='a.png' srcset="https://cdn.test/a.png 2x, b.png 3x" alt=a&amp;b&#x41;>
  <iframe src="https://frame.test"></iframe><label for="a">A</label><input id="a"><select aria-labelledby="b c"></select>`,
  `<style>@import "https://cdn.test/b.css"; /* note */ :root { --ink: #777; --paper: var(--ink, rgb(1 2 3 / 50%)) }
  @media (prefers-color-scheme: dark) { body > p.a, #b { color: var(--ink) !important; background: url(a.png) white } }
  p { color: var(--paper); background-color: hsl(10, 20%, 30%); font-size: 12px }</style><p class="a" style="color: red">Text</p>`,
  `<script type="importmap">{"imports": {"a": "https://cdn.test/a.js"}}</script><script type="module">
  import { App } from "https://cdn.test/app.js"; // note
  const base = 'https://api.test'; fetch(\`https://api.test/\${id}\`); new WebSocket("wss://api.test"); import('./b.js');
  parent.postMessage({ method: "ui/initialize" }, '*'); window.openai.toolOutput;</script>`,
];
const PIECES = words(
  '<div> </div> <p> <label> <script> </script> <style> </style> <svg> <template> <textarea> <!-- --> /* */ url( var( var(--paper) rgb( @media &#x110000; &#0; &constructor; https:// data:font :not( fetch( hidden',
);

export const html: Fuzzer = fuzzer({
  name: 'html',
  quickRuns: 250,
  inputs: () =>
    fc.record({
      text: mutatedText(PAGES, PIECES),
      standard: fc.constantFrom('mcp-apps', 'openai', 'mcp-ui'),
    }),
  read: ({ text, standard }) => mustAccept(() => pageFaults({ content: { text }, standard })),
});
