import { createStore, type StoreApi } from 'zustand';

/** What the planner has to say about a result. */
export interface Remarks {
  notes: string[];
  unused: string[];
}

export interface Prompting {
  text: string;
  /** About the view that the last prompt made, until they are dismissed. */
  remarks?: Remarks & { viewId: string };
}

/** The Prompt tab's state, which outlasts a switch of tab. */
export function createPromptStore(): StoreApi<Prompting> {
  return createStore<Prompting>(() => ({ text: '' }));
}
