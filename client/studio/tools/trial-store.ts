import { createStore, type StoreApi } from 'zustand';
import type { JsonObject } from '#shared/json.ts';
import type { ToolResult } from '#shared/tool-result.ts';

/** A call that someone made by hand. */
export interface Trial {
  toolId: string;
  input: JsonObject;
  result: ToolResult;
}

export interface Trials {
  /** The call that the previews open its tool's view with. */
  previewed?: Trial;
  /** How often the studio has changed records. The previews call again when it grows. */
  writes: number;
  preview(trial: Trial): void;
  clear(): void;
  noteWrite(): void;
}

/** What trying tools leaves for the previews. None of it is part of the project. */
export function createTrialStore(): StoreApi<Trials> {
  return createStore<Trials>((set) => ({
    writes: 0,
    preview: (previewed) => set({ previewed }),
    clear: () => set({ previewed: undefined }),
    noteWrite: () => set(({ writes }) => ({ writes: writes + 1 })),
  }));
}
