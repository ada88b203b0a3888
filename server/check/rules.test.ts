import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES, type RuleId } from '#shared/check/rules.ts';
import type { Project } from '#shared/project/schema.ts';
import { RENDER_DATA_KEY, type Standard } from '#shared/resource/standards.ts';
import { answering, node, projectWith } from '#shared/testing/checked-projects.ts';
import { salesProject } from '#shared/testing/sales.ts';
import { checkListed, checkOwn } from './testing/checks.ts';
import { READ_ONLY, type Served, URI } from './testing/listed-server.ts';

type Expected = RuleId | `${RuleId} warning` | `${RuleId} error`;

const taking = (properties: object, rest = {}) => ({
  tool: { inputSchema: { type: 'object', properties, ...rest } },
});
const meta = (_meta: object) => ({ tool: { _meta } });
const CSP = { csp: { resourceDomains: ['https://cdn.example.com'] } };
const WORDS = { type: 'text', text: 'Shown.' };
const embedding = (resource: object) => ({
  result: {
    content: [
      WORDS,
      { type: 'resource', resource: { uri: 'ui://old', mimeType: 'text/html', text: '<p>Hi', ...resource } },
    ],
  },
});
const SKYBRIDGE = { mimeType: 'text/html+skybridge' };
const FOR_OPENAI = { ...meta({ 'openai/outputTemplate': URI }), entry: SKYBRIDGE, content: SKYBRIDGE };

const SERVERS: [Expected, string, Served, Standard?][] = [
  ['tool-name', '"GET:/a/b"', { tool: { name: 'GET:/a/b' } }],
  ['tool-name', 'no name', { tool: { name: undefined } }],
  ['long-tool-name', 'prefix', { tool: { name: 'x'.repeat(49) } }],
  ['duplicate-tool', '2 tools', { others: [{ name: 'show' }] }],
  ['property-key', '"Time<"', taking({ 'Time<': {} })],
  ['schema-root', '"oneOf"', taking({}, { oneOf: [{}] })],
  ['schema-root', 'not of type', { tool: { inputSchema: { type: 'string' } } }],
  ['array-items', '"tags" holds', taking({ tags: { type: 'array' } })],
  [
    'schema-dialect',
    '2020-12',
    { tool: { outputSchema: { type: 'object', $schema: 'http://json-schema.org/draft-07/schema#' } } },
  ],
  ['status-text', '65 characters', meta({ 'openai/toolInvocation/invoked': 'x'.repeat(65) })],
  ['view-uri', 'https://example.com', meta({ ui: { resourceUri: 'https://example.com' } })],
  ['view-uri warning', 'in _meta.resourceUri,', meta({ resourceUri: URI })],
  ['view-uri warning', 'in _meta.ui.resourceURI,', meta({ ui: { resourceURI: URI } })],
  ['missing-resource', 'Not found', meta({ 'ui/resourceUri': 'ui://gone' })],
  ['missing-resource', 'no HTML', { content: { text: '' } }],
  ['mime-type', 'read as text/html,', { content: { mimeType: 'text/html' } }],
  ['mime-type warning', 'listed as text/plain', { entry: { mimeType: 'text/plain' } }],
  [
    'mime-type',
    'classic hosts reject',
    { ...meta({}), ...embedding({ mimeType: 'text/html;profile=mcp-app' }) },
  ],
  ['wrong-standard', 'openai/outputTemplate', FOR_OPENAI, 'mcp-apps'],
  ['wrong-standard', 'Embed', {}, 'mcp-ui'],
  ['wrong-standard', 'only embedded', { ...meta({}), ...embedding({}) }, 'openai'],
  ['csp-on-tool', 'ignore', meta({ ui: { resourceUri: URI, ...CSP } })],
  ['csp-mismatch', 'only in resources/list', { entry: { _meta: { ui: CSP } } }],
  ['csp-mismatch', 'only in resources/read', { content: { _meta: { ui: CSP } } }],
  [
    'malformed-origin',
    'script-src',
    { ui: { csp: { connectDomains: ['https://a.example; script-src *'] } } },
  ],
  ['malformed-origin warning', 'cdn.example.com', { ui: { csp: { resourceDomains: ['cdn.example.com'] } } }],
  ['malformed-origin warning', 'connect_domains', { ui: { csp: { connect_domains: [] } } }],
  ['undeclared-origin', 'https://img.example to', { ui: CSP, html: '<img src="https://img.example/a.png">' }],
  [
    'undeclared-origin warning',
    'connectDomains',
    { ui: CSP, html: '<script>fetch("https://cdn.example.com/a")</script>' },
  ],
  ['relative-address', '/assets/app.js', { html: '<script src="/assets/app.js"></script>' }],
  ['data-font', 'font', { html: '<style>@font-face{src:url(data:font/woff2;base64,AA)}</style>' }],
  ['ui-domain', 'https://app.example.com', { ui: { domain: 'https://app.example.com' } }],
  ['html-size', '1 MiB', { html: 'é'.repeat(2 ** 19) }],
  ['handshake', 'never sends ui/initialize', { content: { text: '<p>ui/initialize</p>' } }],
  ['handshake', 'appInfo', { content: { text: '<script>post("ui/initialize", {clientInfo})</script>' } }],
  ['handshake', 'initialized', { content: { text: '<script>post("ui/initialize", {appInfo})</script>' } }],
  ['handshake warning', 'window.openai', { ...FOR_OPENAI, content: { ...SKYBRIDGE, text: '<p>Hi' } }],
  ['handshake warning', 'render data', { ...meta({}), ...embedding({ _meta: { [RENDER_DATA_KEY]: {} } }) }],
  [
    'unlabelled',
    'id="café"',
    {
      ...meta({}),
      ...embedding({ text: undefined, blob: Buffer.from('<input id=café>').toString('base64') }),
    },
  ],
  ['contrast', '#ccc on #fff', { html: '<p style="color:#ccc;background:#fff">Faint</p>' }],
  ['two-views', 'both', embedding({})],
  [
    'resource-link',
    'no result',
    { result: { content: [WORDS, { type: 'resource_link', uri: 'a://b', name: 'b' }] } },
  ],
  ['result-size', '100,014', { result: { structuredContent: { a: 'x'.repeat(100_000) } } }],
  ['result-size error', 'file', { result: { structuredContent: { a: 'x'.repeat(150_000) } } }],
  ['no-text', 'no text', { result: { content: [], structuredContent: { a: 1 } } }],
  ['call-failed', 'Shown.', { result: { isError: true } }],
];

const text = (words: string) => node('Text', { text: words });
const showing = (words: string) => projectWith([text(words)]);
const pressing = (action: object, rest = {}) =>
  projectWith([node('Button', { label: 'Go', actions: [action] })], rest);
const field = (props = {}) => node('Field', { name: 'note', label: 'Note', input: 'text', ...props });
const form = (props: object, ...children: object[]) => projectWith([node('Form', props, children)]);
const SAVE = { type: 'callTool', tool: 'save', arguments: { note: 'Hi' } };
const ADDS = { type: 'collection', collection: 'notes', operation: 'add' };

/** The third is the id of the node, the tool or the view that is pointed at. */
const PROJECTS: [Expected, string, string | undefined, Project][] = [
  ['unfinished', 'one option', 'field', form({ tool: 'save' }, field({ input: 'select' }))],
  ['unfinished', 'no tools', undefined, projectWith([], { tools: [], views: [] })],
  ['binding-syntax', '{{data.total | round}}', 'text', showing('{{data.total | round}}')],
  ['binding-syntax', '{{data.total}', 'text', showing('Sum: {{data.total}')],
  ['binding-root', '{{dat.total}}', 'text', showing('{{dat.total}}')],
  ['unknown-input', 'In input: city', 'text', showing('{{input.town}}')],
  ['unknown-data', 'In data: total, rows, city', 'text', showing('{{data.sum}}')],
  ['unknown-data', 'data.rows is a list', 'text', showing('{{data.rows.name}}')],
  [
    'unknown-data',
    'In item: name',
    'text',
    projectWith([node('Repeat', { items: '{{data.rows}}' }, [text('{{item.nam}}')])]),
  ],
  [
    'unknown-data',
    'In data: total.',
    'text',
    projectWith([text('{{data.rows}}')], {
      show: { outputSchema: { type: 'object', properties: { total: {} } } },
    }),
  ],
  ['stray-item', 'item.name', 'text', showing('{{item.name}}')],
  [
    'unset-state',
    'state.open',
    'text',
    projectWith([{ ...text('Hi'), when: { path: 'state.open', op: 'isNotEmpty' } }]),
  ],
  [
    'unset-state',
    'In state.form: note',
    'text',
    form({ tool: 'save' }, field(), text('{{state.form.notes}}')),
  ],
  ['no-tool', 'none is chosen', 'button', pressing({ type: 'callTool' })],
  ['no-tool', 'The form', 'form', form({}, field())],
  ['no-tool', 'neither', 'resource', projectWith([node('Resource', {})])],
  ['missing-tool', 'gone', 'button', pressing({ ...SAVE, tool: 'gone' })],
  ['missing-resource', 'docs://gone', 'resource', projectWith([node('Resource', { uri: 'docs://gone' })])],
  ['uncallable-tool', 'visible to views', 'button', pressing(SAVE, { save: { visibility: ['model'] } })],
  ['uncallable-tool', 'hidden', 'button', pressing(SAVE, { save: { hidden: true } })],
  ['missing-argument', '"note"', 'button', pressing({ ...SAVE, arguments: {} })],
  ['missing-argument', '"note"', 'form', form({ tool: 'save' }, field({ name: 'remark' }))],
  ['missing-target', '"gone"', 'button', pressing({ type: 'goTo', target: 'gone' })],
  ['bad-link', 'example.com', 'button', pressing({ type: 'openLink', url: 'example.com/{{input.city}}' })],
  ['bad-link', 'mailto:', 'link', projectWith([node('Link', { text: 'Mail', url: 'mailto:a@example.com' })])],
  ['idle-button', '"Go"', 'button', projectWith([node('Button', { label: 'Go' })])],
  ['unopened-view', 'No tool', 'view', projectWith([], { show: { view: undefined } })],
  ['false-read-only', 'changes records', 'save', projectWith([], { save: { source: ADDS, ...READ_ONLY } })],
  ['unlabelled error', '"note"', 'field', form({ tool: 'save' }, field({ label: ' ' }))],
  ['unlabelled', 'button', 'button', projectWith([node('Button', { label: '', actions: [SAVE] })])],
  ['contrast', 'much darker', undefined, projectWith([], { theme: { preset: 'custom', accent: '#ffee88' } })],
  [
    'undeclared-origin',
    'http://',
    'image',
    projectWith([node('Image', { src: 'http://example.com/a.png', alt: '' })]),
  ],
  [
    'property-key',
    '"my sum"',
    'metric',
    projectWith([node('Metric', { title: 'Sum', name: 'my sum' })], { show: { inputSchema: undefined } }),
  ],
  ['html-size', '1 MiB', 'view', projectWith([node('Table', { rows: [{ a: 'x'.repeat(2 ** 20) }] })])],
  [
    'result-size error',
    'file',
    'show',
    projectWith([], { show: { source: answering({ a: 'x'.repeat(150_000) }) } }),
  ],
  [
    'call-failed',
    'output schema',
    'show',
    projectWith([], { show: { outputSchema: { type: 'object', required: ['sum'] } } }),
  ],
  [
    'widget-data',
    'Gone',
    'metric',
    salesProject(undefined, [{ type: 'Metric', props: { dataset: 'sales', title: 'Sum', column: 'Gone' } }]),
  ],
  [
    'relative-command',
    'tools/index.js',
    undefined,
    projectWith([], {
      connections: [
        { id: 'local', name: 'Local', type: 'command', command: 'node', args: ['tools/index.js'] },
      ],
    }),
  ],
  [
    'unreachable-server',
    'NO_SUCH_KEY',
    undefined,
    projectWith([], {
      connections: [{ id: 'server', name: 'Other', type: 'url', url: `\${NO_SUCH_KEY}` }],
      save: { source: { type: 'upstream', connection: 'server', tool: 'save' } },
    }),
  ],
];

function expectOnly(findings, expected: Expected, words: string) {
  const [rule, severity = RULES[rule].severity] = expected.split(' ');
  expect(findings).toMatchObject([{ rule, severity, hosts: expect.stringMatching(/\w/) }]);
  expect(`${findings[0].message} ${findings[0].fix}`).toContain(words);
}

test.each(SERVERS)('a server trips %s: %s', async (expected, words, served, standard) => {
  expectOnly((await checkListed(served, standard)).findings, expected, words);
});

test.each(PROJECTS)('a project trips %s: %s', async (expected, words, id, project) => {
  const { findings } = await checkOwn(project, true);
  expectOnly(findings, expected, words);
  expect(findings[0].nodeId ?? findings[0].toolId ?? findings[0].viewId).toBe(id);
});

test('every rule has a case', () => {
  const tripped = [...SERVERS, ...PROJECTS].map(([expected]) => expected.split(' ')[0]);
  expect(new Set(tripped)).toEqual(new Set(Object.keys(RULES)));
});

test('docs/check.md lists every rule with its severity, and no other', () => {
  const rows = readFileSync('docs/check.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\| (error|warning)/gm);
  expect([...rows].map(([, rule, severity]) => [rule, severity])).toEqual(
    Object.entries(RULES).map(([rule, { severity }]) => [rule, severity]),
  );
});

test.each<[string, Served, Standard?]>([
  ['a sound server', {}, 'mcp-apps'],
  ['an MCP Apps view in ChatGPT, with its domain', { ui: { domain: 'https://app.example.com' } }, 'openai'],
  ["Claude's own domain", { ui: { domain: `${'a1'.repeat(16)}.claudemcpcontent.com` } }],
  [
    'a classic view, which has no policy',
    { ...meta({}), ...embedding({ text: '<img src="https://img.example/a">' }) },
    'mcp-ui',
  ],
  [
    'a handshake in a declared script',
    { ui: CSP, content: { text: '<script src="//cdn.example.com/a.js"></script>' } },
  ],
  [
    'a wildcard',
    {
      ui: { csp: { resourceDomains: ['https://*.example.com'] } },
      html: '<img src="https://a.b.example.com:443/c">',
    },
  ],
  [
    "ChatGPT's own policy",
    {
      ...FOR_OPENAI,
      html: '<img src="https://img.example/a">',
      content: { ...SKYBRIDGE, _meta: { 'openai/widgetCSP': { resource_domains: ['https://img.example'] } } },
    },
  ],
])('nothing is found in %s', async (_name, served, standard) => {
  expect((await checkListed(served, standard)).findings).toEqual([]);
});

test.each<[string, Project]>([
  [
    'what the call gives',
    showing('{{input.city}} {{data.city}} {{data.rows[0].name}} {{data.rows.length}} {"a":{"b":1}}'),
  ],
  [
    'state that an action keeps',
    projectWith([
      text('{{state.saved.any}}'),
      node('Button', { label: 'Go', actions: [{ ...SAVE, into: 'state.saved' }] }),
    ]),
  ],
  ["a form's result", form({ tool: 'save' }, field({ pattern: 'a{{2}}' }), text('{{state.formResult.any}}'))],
  [
    "a resource view's own data",
    projectWith([node('Resource', { tool: 'save', arguments: { note: 'a' } }, [text('{{data.own}}')])], {
      save: { source: answering({ own: 1 }) },
    }),
  ],
  [
    'typed-in rows and lists',
    projectWith([
      node('Table', { rows: [{ a: '{{item.b}}' }] }),
      node('Repeat', { items: [{ tool: 'hammer' }] }, [text('{{item.tool}}')]),
    ]),
  ],
  ['a bound link', pressing({ type: 'openLink', url: 'https://{{input.city}}.example.com/{{data.total}}' })],
  [
    'a field of JSON',
    projectWith([node('Form', { tool: 'save' }, [field({ json: 'array' })])], {
      save: { inputSchema: undefined },
    }),
  ],
  [
    'an example that fails on purpose, slowly',
    projectWith([], { show: { source: { type: 'examples', examples: [{ error: 'No', delayMs: 30_000 }] } } }),
  ],
  ['a view that only a hidden tool opens', projectWith([text('{{item}}')], { show: { hidden: true } })],
])('nothing is found in %s', async (_name, project) => {
  expect((await checkOwn(project)).findings).toEqual([]);
});
