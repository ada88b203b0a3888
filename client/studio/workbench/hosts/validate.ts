import {
  McpUiDownloadFileRequestSchema,
  McpUiHostContextChangedNotificationSchema,
  McpUiInitializedNotificationSchema,
  McpUiInitializeRequestSchema,
  McpUiMessageRequestSchema,
  McpUiOpenLinkRequestSchema,
  McpUiRequestDisplayModeRequestSchema,
  McpUiRequestTeardownNotificationSchema,
  McpUiResourceTeardownRequestSchema,
  McpUiSetViewStateRequestSchema,
  McpUiSizeChangedNotificationSchema,
  McpUiToolCancelledNotificationSchema,
  McpUiToolInputNotificationSchema,
  McpUiToolInputPartialNotificationSchema,
  McpUiToolResultNotificationSchema,
  McpUiUpdateModelContextRequestSchema,
} from '@modelcontextprotocol/ext-apps/app-bridge';
import { z } from 'zod';
import { type JsonObject, toText } from '#shared/json.ts';
import { STANDARD_NAMES, type Standard } from '#shared/resource/standards.ts';

const OFFICIAL = new Map<unknown, z.ZodType>(
  [
    McpUiDownloadFileRequestSchema,
    McpUiHostContextChangedNotificationSchema,
    McpUiInitializedNotificationSchema,
    McpUiInitializeRequestSchema,
    McpUiMessageRequestSchema,
    McpUiOpenLinkRequestSchema,
    McpUiRequestDisplayModeRequestSchema,
    McpUiRequestTeardownNotificationSchema,
    McpUiResourceTeardownRequestSchema,
    McpUiSetViewStateRequestSchema,
    McpUiSizeChangedNotificationSchema,
    McpUiToolCancelledNotificationSchema,
    McpUiToolInputNotificationSchema,
    McpUiToolInputPartialNotificationSchema,
    McpUiToolResultNotificationSchema,
    McpUiUpdateModelContextRequestSchema,
  ].map((schema) => [schema.shape.method.value, schema]),
);

/** What a view may say of MCP itself. `AppBridge` checks these, and answers a wrong one with an error. */
const PLAIN_MCP = /^(ping|tools\/call|(resources|prompts|sampling|notifications)\/.+)$/;

const params = z.looseObject({}).optional();

/** Classic MCP-UI publishes types but no schemas. */
const CLASSIC = new Map<unknown, z.ZodType>([
  ['tool', z.object({ toolName: z.string(), params })],
  ['intent', z.object({ intent: z.string(), params })],
  ['prompt', z.object({ prompt: z.string() })],
  ['notify', z.object({ message: z.string() })],
  ['link', z.object({ url: z.string() })],
  ['ui-size-change', z.object({ width: z.number().optional(), height: z.number().optional() })],
  ['ui-lifecycle-iframe-ready', z.unknown()],
  ['ui-request-render-data', z.unknown()],
]);

/** The standard that a message belongs to, if any. */
export function standardOf(message: JsonObject): Standard | undefined {
  return message.jsonrpc === '2.0' ? 'mcp-apps' : CLASSIC.has(message.type) ? 'mcp-ui' : undefined;
}

/** What is wrong with a message to or from a host of one standard, if anything is. */
export function faultOf(message: JsonObject, from: 'view' | 'host', standard: Standard): string | undefined {
  const spoken = standardOf(message);
  if (from === 'view' && spoken !== standard) {
    return spoken
      ? `This is ${STANDARD_NAMES[spoken]}, which ${STANDARD_NAMES[standard]} hosts ignore.`
      : `${STANDARD_NAMES[standard]} hosts ignore this message.${standard === 'mcp-apps' ? ' It lacks "jsonrpc": "2.0".' : ''}`;
  }
  if (spoken === 'mcp-ui') return issueOf(CLASSIC.get(message.type), message.payload, ['payload']);

  const { method } = message;
  if (!spoken || typeof method !== 'string' || PLAIN_MCP.test(method)) return undefined;
  if (method === 'initialize') return 'A view starts with ui/initialize, not initialize.';
  if (!OFFICIAL.has(method)) return from === 'view' ? `A view cannot send ${method}.` : undefined;
  return issueOf(OFFICIAL.get(method), { method, params: message.params });
}

function issueOf(schema: z.ZodType | undefined, value: unknown, at: string[] = []): string | undefined {
  const [issue] = schema?.safeParse(value).error?.issues ?? [];
  return issue && `${[...at, ...issue.path].map(toText).join('.')}: ${issue.message}`;
}
