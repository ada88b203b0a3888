import { catalog } from '../../catalog/catalog.ts';
import type { JsonObject } from '../../json.ts';
import type { ViewNode } from '../../project/schema.ts';

/** A node's props, without those that are left over from another choice and now do nothing. */
export function usedProps({ type, props }: ViewNode): JsonObject {
  const entry: { applies?(prop: string, props: object): boolean } = catalog[type];
  return Object.fromEntries(Object.entries(props).filter(([prop]) => entry.applies?.(prop, props) ?? true));
}
