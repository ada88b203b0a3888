import type { Client } from '@modelcontextprotocol/client';
import { expect } from 'vitest';
import { STANDARDS, standardOfMime } from '#shared/resource/standards.ts';

const SIGNS = {
  'mcp-apps': 'ui/initialize',
  openai: 'openai:set_globals',
  'mcp-ui': 'ui-lifecycle-iframe-ready',
};

/** The standards whose bridges a page holds. */
export function bridgesIn(html: string) {
  return STANDARDS.filter((standard) => html.includes(SIGNS[standard]));
}

/** The standard of the one view that a host would find for a tool. Its type and its bridge must agree. */
export async function servedStandard(client: Client, name: string) {
  const uri = (await client.listTools()).tools.find((tool) => tool.name === name)?._meta.ui.resourceUri;
  const views = [
    ...(uri ? (await client.readResource({ uri })).contents : []),
    ...(await client.callTool({ name })).content.flatMap(({ resource }) => resource ?? []),
  ];
  expect(views).toHaveLength(1);

  const standard = standardOfMime(views[0].mimeType);
  expect(bridgesIn(views[0].text)).toEqual([standard]);
  return standard;
}
