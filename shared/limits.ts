/** Bounds on a project, each well above real use. */
export const LIMITS = {
  views: 1000,
  tools: 1000,
  datasets: 100,
  connections: 100,
  resources: 1000,
  prompts: 1000,
  nodesPerView: 2000,
  /** Levels of JSON nesting. A component inside another takes two. */
  depth: 100,
  typedRows: 5000,
  datasetRows: 500_000,
  datasetColumns: 1000,
  /** Of a file to import, and of what it unzips to. */
  fileBytes: 50 * 1024 * 1024,
  options: 1000,
  titleLength: 200,
  textLength: 20_000,
  /** One message from another MCP server, over any transport. */
  upstreamMessageBytes: 32 * 2 ** 20,
} as const;
