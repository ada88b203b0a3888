import { createStore, type StoreApi } from 'zustand';
import type { ServerModel, Turn } from '#shared/api/turns.ts';
import type { Edit } from '#shared/edits/edit.ts';
import type { ApiError } from '../backend/request.ts';
import { type PlannerSettings, readPlannerSettings } from './planner-settings.ts';

/** A model at work. */
export interface Running {
  status: string;
  /** The edits that it has sent so far. */
  pending?: { viewId: string; edits: Edit[] };
  stop(): void;
}

export interface Prompting {
  text: string;
  /** What the user chose. Left out, the words decide. */
  aim?: 'new' | 'change';
  /** The dataset that the user chose, or empty for none. */
  dataset?: string;
  running?: Running;
  error?: ApiError;
  /** The open project's conversation, oldest first. */
  turns: Turn[];
  /** The turn that has just made a view, shown above its builder until it is dismissed. */
  fresh?: string;
  settings: PlannerSettings;
  serverModel?: ServerModel['model'];
  dialog?: 'settings' | 'sent';
}

/** The Prompt tab's state, which outlasts a switch of tab. */
export function createPromptStore(): StoreApi<Prompting> {
  return createStore<Prompting>(() => ({ text: '', turns: [], settings: readPlannerSettings() }));
}
