import type { PropsOf, View } from '../project/schema.ts';
import { nodesOfType } from '../project/tree.ts';

/** The origin of an https address. One that is bound, or that could add to a policy, has none. */
export function httpsOrigin(address: string): string | undefined {
  const origin = URL.canParse(address) ? new URL(address).origin : '';
  return /^https:\/\/[a-z0-9.-]+(:\d+)?$/.test(origin) ? origin : undefined;
}

/** The one site that an image may load from, known before any data arrives. */
export function imageOrigin({ src, origin = '' }: PropsOf<'Image'>): string | undefined {
  return httpsOrigin(src) ?? (src.includes('{{') ? httpsOrigin(origin) : undefined);
}

/** The sites that a host must allow for a view's images. */
export function imageOrigins(view: View): string[] {
  return [
    ...new Set(nodesOfType(view.root, 'Image').flatMap(({ props }) => imageOrigin(props) ?? [])),
  ].sort();
}

/** The part of a resource's `_meta.ui` that asks for those sites. Empty when there are none. */
export function viewPolicy(view: View): { csp?: { resourceDomains: string[] } } {
  const resourceDomains = imageOrigins(view);
  return resourceDomains.length > 0 ? { csp: { resourceDomains } } : {};
}
