import type { JsonObject } from '#shared/json.ts';
import { LIVE_DOCUMENT_KEY } from '#shared/resource/packs.ts';
import { renderDataOf } from '#shared/resource/render-data.ts';
import type { FrameState } from './emulation.ts';

/** What `window.openai` and a classic host's render data have in common. `before` is what the view has already. */
export function globalsOf({ call, look, document }: FrameState, before: FrameState): JsonObject {
  const { theme, locale, displayMode } = look;
  return {
    ...renderDataOf(call.input, call.result),
    theme,
    locale,
    displayMode,
    ...(document !== before.document && { [LIVE_DOCUMENT_KEY]: document }),
  };
}
