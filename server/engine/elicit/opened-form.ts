import type { NodeOf } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import type { ResolvedTool } from '#shared/tools/resolve.ts';

/** The form that a tool asks as questions and then submits, in a host that cannot show its view. */
export function openedForm({ elicit, opens, name, isOutside }: ResolvedTool): NodeOf<'Form'> | undefined {
  // The view of an outside tool is only a way to call that tool.
  if (!elicit || !opens || isOutside) return undefined;
  return nodesOfType(opens.root, 'Form').find(
    ({ props }) => props.tool && props.tool !== name && !props.record,
  );
}
