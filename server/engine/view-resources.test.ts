import { McpUiResourceMetaSchema, McpUiToolMetaSchema } from '@modelcontextprotocol/ext-apps';
import { describe, expect, test } from 'vitest';
import type { Edit } from '#shared/edits/edit.ts';
import { MIME_TYPES, STANDARDS, type Standard } from '#shared/resource/standards.ts';
import { templates } from '#shared/templates/templates.ts';
import { contactProject } from '#shared/testing/samples.ts';
import { engineOf } from './testing/engine-of.ts';

const CLAUDE = '0123456789abcdef0123456789abcdef.claudemcpcontent.com';
const DOMAIN = 'https://app.example.com';

const set = (id: string, path: string, value: unknown): Edit => ({ op: 'set', id, path, value });
const add = (type: string, props: object): Edit => ({
  op: 'add',
  parent: 'page',
  value: { id: type, type, props },
});
const hosting = (value: object) => set('form-view', 'hosting', value);

function served(standard: Standard, edits: Edit[] = [], options = {}) {
  const { engine, call } = engineOf({ ...contactProject(), standard }, edits, options);
  const [entry] = engine.listResources();
  const [show, submit] = engine.listTools().map(({ _meta }) => _meta);
  return { engine, call, entry, show, submit, read: engine.readResource(entry.uri).contents[0] };
}

test.each([
  ['mcp-apps', 'text/html;profile=mcp-app'],
  ['openai', 'text/html+skybridge'],
  ['mcp-ui', 'text/html'],
] as const)('%s serves %s, and answers an old hash with the current page', (standard, mimeType) => {
  const { entry } = served(standard);
  const edited = served(standard, [set('form-view', 'title', 'New')]);
  expect(entry).toMatchObject({
    mimeType,
    uri: expect.stringMatching(/^ui:\/\/views\/form-view\/\w{12}\.html$/),
  });
  expect(edited.entry.uri).not.toBe(entry.uri);
  expect(edited.engine.readResource(entry.uri).contents).toMatchObject([
    { uri: entry.uri, mimeType, text: '<!doctype html>New' },
  ]);
});

describe.each(['mcp-apps', 'openai'] as const)('for %s', (standard) => {
  const { entry, read, show, submit, call } = served(standard, [
    hosting({ description: 'A form.', border: false, displayModes: ['pip'] }),
    set('show-tool', 'invoking', 'Opening'),
    set('show-tool', 'invoked', 'Opened'),
    add('Image', { src: 'https://img.example/a.png', alt: '' }),
    add('Link', { text: 'Help', url: 'https://help.example/a?q={{input.email}}' }),
    add('Button', {
      label: 'Go',
      actions: ['https://docs.example/', 'https://{{input.topic}}.example/', 'https://help.example/b'].map(
        (url) => ({
          type: 'openLink',
          url,
        }),
      ),
    }),
  ]);

  test("a view's settings and origins are under both sets of keys, in the list and in the read", () => {
    expect(entry._meta).toEqual({
      ui: {
        prefersBorder: false,
        availableDisplayModes: ['inline', 'pip'],
        csp: { resourceDomains: ['https://img.example'] },
      },
      'openai/widgetDescription': 'A form.',
      'openai/widgetPrefersBorder': false,
      'openai/ui': { availableDisplayModes: ['inline', 'pip'] },
      'openai/widgetCSP': {
        connect_domains: [],
        resource_domains: ['https://img.example'],
        redirect_domains: ['https://docs.example', 'https://help.example'],
      },
    });
    expect(read._meta).toEqual(entry._meta);
  });

  test('a tool names its view, its visibility and its status texts, and has no policy', () => {
    expect(show).toEqual({
      ui: { resourceUri: entry.uri, visibility: ['model', 'app'] },
      'ui/resourceUri': entry.uri,
      'openai/outputTemplate': standard === 'openai' ? entry.uri : undefined,
      'openai/widgetAccessible': true,
      'openai/visibility': 'public',
      'openai/toolInvocation/invoking': 'Opening',
      'openai/toolInvocation/invoked': 'Opened',
    });
    expect(submit).toEqual({
      ui: { visibility: ['app'] },
      'openai/widgetAccessible': true,
      'openai/visibility': 'private',
    });
  });

  test('the official schemas take all of it, and drop nothing', () => {
    const { ui } = served(standard, [hosting({ domain: DOMAIN, claudeDomain: CLAUDE })]).entry._meta;
    for (const meta of [entry._meta.ui, ui]) expect(McpUiResourceMetaSchema.parse(meta)).toEqual(meta);
    for (const meta of [show.ui, submit.ui]) expect(McpUiToolMetaSchema.parse(meta)).toEqual(meta);
  });

  test('a result embeds no second view', async () => {
    expect((await call('show_contact_us')).result.content.map(({ type }) => type)).toEqual(['text']);
  });
});

test.each([
  ['mcp-apps', {}, undefined, undefined],
  ['openai', {}, undefined, undefined],
  ['mcp-apps', { domain: DOMAIN }, undefined, DOMAIN],
  ['mcp-apps', { domain: DOMAIN, claudeDomain: CLAUDE }, CLAUDE, DOMAIN],
  ['openai', { domain: DOMAIN, claudeDomain: CLAUDE }, DOMAIN, DOMAIN],
] as const)('for %s, %j gives the ui.domain %s and the widgetDomain %s', (standard, settings, ui, widget) => {
  const { _meta } = served(standard, [hosting(settings)]).entry;
  expect([_meta.ui.domain, _meta['openai/widgetDomain']]).toEqual([ui, widget]);
});

test.each([
  [hosting({ claudeDomain: DOMAIN }), 'claudemcpcontent.com'],
  [hosting({ domain: `${DOMAIN}/path` }), 'Expected an origin'],
  [set('show-tool', 'invoking', 'x'.repeat(65)), '64'],
])('%j is refused', (edit, words) => {
  expect(() => served('mcp-apps', [edit])).toThrow(words);
});

test('a classic tool names no view, and its result embeds one with its data', async () => {
  const { entry, show, call } = served('mcp-ui');
  expect(JSON.stringify(show)).not.toContain('ui://');

  const input = { topic: 'Sales' };
  expect((await call('show_contact_us', input)).result.content.at(-1)).toEqual({
    type: 'resource',
    resource: {
      uri: entry.uri,
      mimeType: MIME_TYPES['mcp-ui'],
      text: '<!doctype html>Contact us',
      _meta: { 'mcpui.dev/ui-initial-render-data': { toolInput: input, toolOutput: input } },
    },
  });
  expect((await call('show_contact_us', { topic: {} })).result).toMatchObject({
    isError: true,
    content: [{ type: 'text' }],
  });
});

describe.each(STANDARDS)('for %s', (standard) => {
  test('every template that opens without arguments also answers in words', async () => {
    for (const { build } of templates) {
      const project = build();
      const { call } = engineOf({ ...project, standard });
      for (const { name, view } of project.tools.filter((tool) => tool.view))
        expect((await call(name)).text, view).toMatch(/\w.*\n.*\w/);
    }
  });

  test('data that comes with no text is given as text too', async () => {
    const handlers = { show_contact_us: () => ({ content: [], structuredContent: { a: 1 } }) };
    expect((await served(standard, [], { handlers }).call('show_contact_us')).text).toBe('{"a":1}');
  });

  test("a view's result holds no link block and no other view, but keeps the links as text", async () => {
    const link = { name: 'Notes', uri: 'file:///notes.txt' };
    const file = { type: 'resource', resource: { uri: 'file:///a.txt', text: 'A' } };
    const content = [
      { type: 'resource_link', ...link },
      { type: 'resource', resource: { uri: 'ui://theirs', mimeType: 'text/html', text: '<p>' } },
      file,
    ];
    const answer = () => ({ content });
    const { call } = served(standard, [], { handlers: { show_contact_us: answer, list_contact_us: answer } });

    const shown = (await call('show_contact_us')).result.content;
    expect(shown.slice(0, 2)).toEqual([file, { type: 'text', text: expect.any(String) }]);
    expect(JSON.parse(shown[1].text)).toEqual([link]);
    expect(shown).toHaveLength(standard === 'mcp-ui' ? 3 : 2);
    expect((await call('list_contact_us')).result.content).toEqual(content);
  });
});
