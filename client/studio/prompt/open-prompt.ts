import type { Studio } from '../state/studio.ts';

/** Puts the cursor in the Prompt tab's box. */
export function focusPrompt(): void {
  document.querySelector<HTMLElement>('textarea[name=prompt]')?.focus();
}

/** Goes to the Prompt tab, to ask for a change to the shown view or to what is selected in it. */
export function openPrompt({ editor, canvas, prompt }: Studio): void {
  // An example has to be part of the project before it can be changed.
  editor.getState().edit([]);
  editor.getState().focus({ tab: 'prompt' });
  canvas.getState().openPanel('Build');
  prompt.setState({ fresh: undefined });
  requestAnimationFrame(focusPrompt);
}
