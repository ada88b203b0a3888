// docs/limits.md explains each of these, and a test keeps its figures equal to them.

const MB = 2 ** 20;

/** Bounds on a project and its files, each well above real use. */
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
  /** Rows times columns, so empty ones count. */
  datasetCells: 8_000_000,
  /** Of a file to import, and of what it unzips to. */
  fileBytes: 50 * MB,
  /** Of delimited text or JSON Lines. A spreadsheet may write a million blank ones. */
  fileLines: 2_000_000,
  /** Of one row of delimited text. */
  lineLength: 2_000_000,
  options: 1000,
  titleLength: 200,
  textLength: 20_000,
  /** In which a field's pattern can match one text. A regular expression may try them all. */
  patternWays: 5_000_000,
  /** Schemas and references that are followed to make one field of a form. */
  schemaSteps: 5000,
  /** One message from another MCP server, over any transport, and a handler's whole result. */
  upstreamMessageBytes: 32 * MB,
} as const;

/** Bounds on one request or call. */
export const CALL_LIMITS = {
  bodyBytes: 512 * 1024,
  projectBodyBytes: 8 * MB,
  /** As JSON records, the rows of the largest table take several times its size. */
  projectFileBytes: 200 * MB,
  /** In all the datasets of a project file. Empty ones take no room there, but do in the store. */
  projectFileCells: 16_000_000,
  /** Of one row in a project file. */
  rowBytes: 4 * MB,
  mcpBodyBytes: 4 * MB,
  /** In one JSON file. Each takes some twenty times the memory of its shortest text. */
  jsonContainers: 2_000_000,
  /** Distinct ones. Records by key have one for each row. */
  jsonKeys: 600_000,
  jsonTexts: 3_000_000,
  yamlBytes: 16 * MB,
  yamlHeapBytes: 320 * MB,
  importSeconds: 120,
  /** Of the thread that reads a file. */
  importHeapBytes: 256 * MB,
  /** That the references in an OpenAPI request are written out to. */
  requestSchemas: 300,
  /** That the schemas of all its operations take, written out. */
  expandedBytes: 64 * MB,
  patternMs: 500,
  /** Of a result that the engine makes or cuts. */
  resultCharacters: 100_000,
  /** Of a result that other code made, files aside. It may feed a view of its own, so it gets more. */
  foreignResultCharacters: 1_000_000,
  apiReplyBytes: 10 * MB,
  scriptSeconds: 30,
  scriptMemoryBytes: 64 * MB,
  scriptRequests: 500,
} as const;

/** Bounds on what one process holds at once. */
export const PROCESS_LIMITS = {
  openRequests: 1000,
  /** Of all the large bodies that a server is reading or answering. */
  openBodyBytes: 64 * MB,
  upstreamServers: 32,
  sessions: 200,
  waitingCalls: 500,
  waitingBytes: 8 * MB,
  componentBytes: 16 * MB,
  userBytes: 16 * MB,
  historyBytes: 4 * MB,
  tableBytes: 96 * MB,
  /** With no database, the text of the rows that requests have carried in. */
  carriedBytes: 64 * MB,
  engines: 32,
  engineBytes: 48 * MB,
} as const;
