import type { Studio } from '../state/studio.ts';

export const PROMPT_BOX_ID = 'prompt-box';

/** Goes to the Prompt tab, to ask for a change to the shown view or to what is selected in it. */
export function openPrompt({ editor, canvas, prompt }: Studio): void {
  // An example has to be part of the project before it can be changed.
  editor.getState().edit([]);
  editor.getState().focus({ tab: 'prompt' });
  canvas.getState().openPanel('Build');
  prompt.setState({ fresh: undefined });
  requestAnimationFrame(() => document.getElementById(PROMPT_BOX_ID)?.focus());
}
