import { messageOf } from '#shared/error-message.ts';
import { isObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { nodeSchema } from '#shared/project/node-schema.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { toast } from '#ui/toast.ts';
import type { Studio } from '../state/studio.ts';
import { isOnNodes } from './elements.ts';
import { insertNear, removeSelected, selection } from './node-verbs.ts';

/** Copies the selected node as JSON, which another view, project or browser tab can paste. */
export function copySelected(studio: Studio, event?: ClipboardEvent): void {
  const copied = JSON.stringify(selection(studio).node, null, 2);
  studio.canvas.setState({ copied });
  if (event) event.clipboardData?.setData('text/plain', copied);
  // If the browser refuses, the Paste command still has it.
  else navigator.clipboard?.writeText(copied).catch(() => {});
}

/** Pastes a copied node into the selected one, or after it. Other text becomes a paragraph. */
export function pasteText(studio: Studio, text: string): void {
  const { node } = selection(studio);
  try {
    const draft = draftIn(text);
    const drafts = draft.type === 'Page' ? (draft.children ?? []) : [draft];
    for (const [index, each] of drafts.entries()) {
      const isOwnKind = each.type === node.type;
      insertNear(studio, each, index === 0 && !isOwnKind);
    }
  } catch (error) {
    toast.error('That cannot be pasted', { description: messageOf(error) });
  }
}

/** Answers the browser's copy, cut and paste on the canvas and in the outline, until the signal aborts. */
export function listenToClipboard(studio: Studio, signal: AbortSignal): void {
  function handle(event: ClipboardEvent) {
    const wantsText = event.type !== 'paste' && !getSelection()?.isCollapsed;
    if (wantsText || !isOnNodes(document.activeElement)) return;
    event.preventDefault();

    const pasted = event.clipboardData?.getData('text/plain');
    if (event.type !== 'paste') copySelected(studio, event);
    else if (pasted?.trim()) pasteText(studio, pasted);
    if (event.type === 'cut') removeSelected(studio);
  }
  for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, handle, { signal });
}

function draftIn(text: string): DraftNode {
  const value = jsonIn(text);
  return isObject(value) && 'type' in value && 'props' in value
    ? parseInput(nodeSchema, value)
    : { type: 'Text', props: { text } };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
