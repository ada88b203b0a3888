import type { ReactNode } from 'react';
import { messageOf } from '#shared/error-message.ts';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import { useRuntime } from '../runtime/context.ts';

const LABELS = { fullscreen: 'Expand', pip: 'Pin', inline: 'Back to chat' };

/** A button for each other way in which both the view and its host can show it. */
export function DisplayButtons(): ReactNode {
  const { display, host, toast } = useRuntime();
  if (!display || !host.setDisplayMode) return null;

  async function ask(mode: DisplayMode) {
    // A host refuses by granting the mode that the view has already.
    if ((await host.setDisplayMode?.(mode)) === display?.mode) throw new Error('The host declined.');
  }

  const others =
    display.mode === 'inline' ? display.modes.filter((mode) => mode !== 'inline') : ['inline' as const];
  return others.map((mode, at) => (
    <button
      // By place, so that the pressed button keeps the focus when it turns into the way back.
      key={at}
      type="button"
      className="mv-button mv-small"
      onClick={() => ask(mode).catch((error) => toast(messageOf(error), 'danger'))}
    >
      {LABELS[mode]}
    </button>
  ));
}
