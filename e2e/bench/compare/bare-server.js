// The least SDK server with the benchmark's tool, set up as the SDK advises: its schema is compiled once.
import { createServer } from 'node:http';
import { toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, fromJsonSchema, McpServer } from '@modelcontextprotocol/server';

const { name, inputSchema: schema, result } = JSON.parse(process.argv[2]);
const inputSchema = fromJsonSchema(schema);

const handler = createMcpHandler(() => {
  const server = new McpServer({ name: 'bare', version: '1' });
  server.registerTool(name, { inputSchema }, () => ({
    content: [{ type: 'text', text: JSON.stringify(result) }],
    structuredContent: result,
  }));
  return server;
});
const http = createServer(toNodeHandler(handler)).listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${http.address().port}`),
);
