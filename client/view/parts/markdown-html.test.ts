import { expect, test } from 'vitest';
import { markdownHtml } from './markdown-html.ts';

test.each([
  ['<b onclick="x">hi</b>', '<p>&lt;b onclick=&quot;x&quot;&gt;hi&lt;/b&gt;</p>'],
  ['[a](javascript:x) [b](/api) <me@example.com>', '<p><a>a</a> <a>b</a> <a>me@example.com</a></p>'],
  ['[a](https://example.com)', '<p><a rel="noreferrer" href="https://example.com">a</a></p>'],
  ['![a "<b>" cat](https://example.com/cat.png "title")', '<p>a &quot;&lt;b&gt;&quot; cat</p>'],
  ['# Title', '<h2>Title</h2>'],
])('%s is written safely', (text, html) => {
  expect(markdownHtml(text)).toBe(html);
});
