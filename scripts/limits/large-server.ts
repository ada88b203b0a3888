// An MCP server over stdio, whose one tool answers with as many characters as it is asked for.
import { Server } from '@modelcontextprotocol/server';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';

const server = new Server({ name: 'large', version: '1' }, { capabilities: { tools: {} } });
server.setRequestHandler('tools/list', () => ({ tools: [{ name: 'say', inputSchema: { type: 'object' } }] }));
server.setRequestHandler('tools/call', ({ params }) => ({
  content: [{ type: 'text', text: 'a'.repeat(Number(params.arguments?.length)) }],
}));
await server.connect(new StdioServerTransport());
