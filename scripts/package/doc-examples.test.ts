import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#server/testing/scratch-folder.ts';
import { compile, linkPackage, useServerExamples, writeExamples } from './doc-examples.ts';

test("the docs' examples compile, and the servers among them answer a client", async () => {
  const folder = scratchFolder();
  linkPackage(folder);
  const files = writeExamples(folder);
  expect(files).toEqual(['server.ts', 'sales.ts', 'contact-page.tsx']);

  compile(folder, files, 'nodenext');
  await useServerExamples(folder);
});

test("the declarations resolve for a bundler, take the SDK's results, and refuse what is wrong", () => {
  const folder = scratchFolder();
  linkPackage(folder);
  writeFileSync(
    join(folder, 'uses.tsx'),
    `import type { Client } from '@modelcontextprotocol/client';
    import { loadProject } from 'mcp-ui-studio';
    import { type Envelope, StudioView } from 'mcp-ui-studio/react';
    declare const client: Client;
    declare const structured: Envelope;

    <StudioView envelope={{ structured }} onCallTool={(name, args) => client.callTool({ name, arguments: args })} />;
    <StudioView envelope={structured} onCallTool={async () => {}} style={{ '--color-text-info': 'teal' }} />;
    // @ts-expect-error
    <StudioView envelope="text" />;
    // @ts-expect-error
    loadProject('project.json', { standard: 'claude' });`,
  );
  expect(() => compile(folder, ['uses.tsx', ...writeExamples(folder)], 'bundler')).not.toThrow();
});
