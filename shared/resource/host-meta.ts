import { isObject, type JsonObject } from '../json.ts';
import type { Tool, View } from '../project/schema.ts';
import { displayModesOf } from './display-modes.ts';
import { httpsOrigin, imageOrigins, viewPolicy } from './image-origins.ts';
import type { Standard } from './standards.ts';

/** A view's `_meta`, under the standard keys and ChatGPT's. A classic host reads none of them. */
export function viewMeta(view: View, standard: Standard = 'mcp-apps'): JsonObject {
  if (standard === 'mcp-ui') return {};
  const { description, border = true, domain, claudeDomain } = view.hosting ?? {};
  const availableDisplayModes = displayModesOf(view);
  // Claude shows nothing if `ui.domain` is an ordinary origin.
  const uiDomain = standard === 'openai' ? domain : claudeDomain;
  const links = [...new Set(linkOrigins(view.root))].sort();

  return {
    ui: {
      prefersBorder: border,
      availableDisplayModes,
      ...viewPolicy(view),
      ...(uiDomain && { domain: uiDomain }),
    },
    'openai/widgetPrefersBorder': border,
    'openai/widgetCSP': {
      connect_domains: [],
      resource_domains: imageOrigins(view),
      ...(links.length > 0 && { redirect_domains: links }),
    },
    'openai/ui': { availableDisplayModes },
    ...(description && { 'openai/widgetDescription': description }),
    ...(domain && { 'openai/widgetDomain': domain }),
  };
}

/** A tool's `_meta`. `resourceUri` is that of the view that it opens. */
export function toolMeta(
  { visibility = ['model', 'app'], invoking, invoked }: Tool,
  resourceUri: string | undefined,
  standard: Standard = 'mcp-apps',
): JsonObject {
  return {
    ui: { ...(resourceUri && { resourceUri }), visibility },
    // Hosts from before the specification settled read the flat key.
    ...(resourceUri && { 'ui/resourceUri': resourceUri }),
    ...(resourceUri && standard === 'openai' && { 'openai/outputTemplate': resourceUri }),
    'openai/widgetAccessible': visibility.includes('app'),
    'openai/visibility': visibility.includes('model') ? 'public' : 'private',
    ...(invoking && { 'openai/toolInvocation/invoking': invoking }),
    ...(invoked && { 'openai/toolInvocation/invoked': invoked }),
  };
}

/** The sites that links and actions lead to, where that is known before any data arrives. */
function linkOrigins(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(linkOrigins);
  if (!isObject(value)) return [];
  const url =
    value.type === 'Link' && isObject(value.props) ? value.props.url : value.type === 'openLink' && value.url;
  if (typeof url === 'string') return [httpsOrigin(url) ?? []].flat();
  return linkOrigins([value.children, isObject(value.props) && value.props.actions]);
}
