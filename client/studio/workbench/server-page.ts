import { getAt } from '#shared/bindings/path.ts';
import type { Finding } from '#shared/check/finding.ts';
import { fault, foundAt } from '#shared/check/rules.ts';
import { asObject, type JsonObject, toText } from '#shared/json.ts';
import type { ViewCsp } from '#shared/resource/sandbox-messages.ts';
import { MIME_TYPES, type Standard, standardOfMime } from '#shared/resource/standards.ts';
import { bytesOf } from './base64.ts';

/** Another server's view. */
export interface ServerPage {
  html: string;
  csp: ViewCsp;
  /** The one that it is written for. */
  standard: Standard;
  border: boolean;
  /** What a host would refuse it for, though it is shown here. */
  faults: Finding[];
}

/** Reads a resource that a tool names, or one embedded in its result. Throws if no host would show it. */
export function readServerPage(resource: JsonObject | undefined, isEmbedded: boolean): ServerPage {
  if (!resource) throw new Error('The server answered with no content for this view.');
  const { mimeType, text, blob, _meta } = resource;

  const named = standardOfMime(toText(mimeType));
  if (!named) {
    throw new Error(
      `Its type is "${toText(mimeType)}". The workbench shows ${Object.values(MIME_TYPES).join(', ')}.`,
    );
  }
  // Only classic views come in a result, and early MCP Apps were served as plain HTML.
  const standard = isEmbedded ? 'mcp-ui' : named === 'mcp-ui' ? 'mcp-apps' : named;

  const html = typeof blob === 'string' ? new TextDecoder().decode(bytesOf(blob)) : toText(text);
  if (!html.trim()) throw new Error('The resource is empty.');

  const border = getAt(_meta, ['ui', 'prefersBorder']) ?? getAt(_meta, ['openai/widgetPrefersBorder']);
  const message = `It is served as ${toText(mimeType)}. It runs here, but a host would show no view.`;
  const faults =
    named === standard
      ? []
      : foundAt({}, [fault('mime-type', message, `Serve it as ${MIME_TYPES[standard]}.`)]);
  return { html, standard, csp: cspOf(_meta, standard), border: border !== false, faults };
}

function cspOf(meta: unknown, standard: Standard): ViewCsp {
  const own = asObject(getAt(meta, ['ui', 'csp']));
  const older = asObject(standard === 'openai' && getAt(meta, ['openai/widgetCSP']));
  const list = (value: unknown) => (Array.isArray(value) ? value.map(toText) : []);
  return {
    connectDomains: list(own.connectDomains ?? older.connect_domains),
    resourceDomains: list(own.resourceDomains ?? older.resource_domains),
    frameDomains: list(own.frameDomains ?? older.frame_domains),
    baseUriDomains: list(own.baseUriDomains),
  };
}
