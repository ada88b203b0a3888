import { expect, test } from 'vitest';
import { contrastFaults } from './contrast.ts';
import { labelFaults } from './labels.ts';
import { loadsOf } from './loads.ts';
import { readHtml } from './read-html.ts';

const A = 'https://a.example/x';
const script = (code: string) => `<script>${code}</script>`;
const loaded = (html: string) =>
  loadsOf(readHtml(html)).filter(({ address }) => /^\w+:\/\/a\.example/.test(address));

test.each([
  [`<IMG alt="a > b" SRC=${A}>`, 'resourceDomains', true],
  [`<img srcset="data:image/png;base64,AA 1x, ${A} 2x">`, 'resourceDomains', true],
  [`<link href='${A}' rel=stylesheet>`, 'resourceDomains', true],
  [`<iframe src="${A}"></iframe>`, 'frameDomains', true],
  [`<style>@import "${A}?a=1;2";</style>`, 'resourceDomains', true],
  [`<style>@import url(${A}) screen;</style>`, 'resourceDomains', true],
  [`<p style="background: url(&quot;${A}&quot;)">`, 'resourceDomains', false],
  [`<script type="importmap">{"imports": {"a": "${A}"}}</script>`, 'resourceDomains', false],
  [script(`import{a}from"${A}"`), 'resourceDomains', true],
  [script(`const quote = /["'/]/; a = b / c; await import('${A}')`), 'resourceDomains', false],
  [script(`\`\${{ a: '}' }.a}\`; fetch(\`${A}/\${id}\`)`), 'connectDomains', false],
  [script('new WebSocket("wss://a.example")'), 'connectDomains', false],
])('%s is a load', (html, list, isCertain) => {
  expect(loaded(html)).toMatchObject([{ list, isCertain }]);
});

test.each([
  `<svg xmlns="${A}"></svg><a href="${A}">${A}</a><link rel="canonical" href="${A}">`,
  `<!-- <img src="${A}"> --><template><img src="${A}"></template><textarea><img src="${A}"></textarea>`,
  `<style>/* url(${A}) */ @namespace svg url(${A}); a::after { content: "url(${A})" }</style>`,
  `<style>a { background: url("data:image/svg+xml,<svg fill='url(${A})'/>") }</style>`,
  `<script type="application/json">fetch("${A}")</script>`,
  script(`// fetch("${A}")\n/* import "${A}" */ createElementNS("${A}"); new URL("${A}")`),
  script(`warn('Try fetch("${A}")', \`<img src="${A}"> import "${A}"\`); Array.from("${A}")`),
  script('fetch("https://a.example" + suffix)'),
])('%s is no load', (html) => {
  expect(loaded(html)).toEqual([]);
});

test.each([
  ['<input placeholder="City">', 1],
  ['<label>City</label><select></select>', 1],
  [
    '<label>City <b><input></b></label><input id="a"><label for="a">A</label><textarea aria-label="B"></textarea>',
    0,
  ],
  ['<input type="hidden"><input type="submit"><div hidden><input></div>', 0],
])('%s has %i faults of labels', (html, count) => {
  expect(labelFaults(readHtml(html))).toHaveLength(count);
});

const styled = (css: string) => `<style>${css}</style><body><div><p class="note">Words</p></div></body>`;

test.each([
  ['body { background: white } .note { color: #888 }', 1],
  ['div { color: rgb(40, 40, 40); background-color: #000 } p:hover { color: #fff }', 1],
  ['body { background: white } .note { color: #888; font-size: 2rem }', 0],
  ['body { background: white } .note { color: #767676 } .unused { color: #eee }', 0],
  ['.note { color: #eee }', 0],
  ['body { background: white; color: #eee } div { background: var(--card) }', 0],
  ['body { background: white; color: #eee } main > p { color: #000 }', 0],
  ['body { background: white } @media (prefers-color-scheme: dark) { p { color: #eee } }', 0],
  ['@import "a.css"; p { color: #eee; background: #fff }', 0],
])('%s has %i faults of contrast', (css, count) => {
  expect(contrastFaults(readHtml(styled(css)))).toHaveLength(count);
});

test.each([
  '<a ',
  '<a b="',
  '<!--',
  '<div>',
  '</b>',
  '<script>`${',
  '<style>url(',
  '<style>@import ',
  '<script>(/[',
])('a page of nothing but %s is read to its end', (piece) => {
  expect(loadsOf(readHtml(piece.repeat(50_000))).filter(({ list }) => list !== 'resourceDomains')).toEqual(
    [],
  );
});
