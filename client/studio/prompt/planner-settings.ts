import { z } from 'zod';
import { DEFAULT_CLAUDE, type ModelChoice } from '#shared/api/turns.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';
import type { Prompting } from './prompt-store.ts';

const STORAGE_KEY = 'mcp-ui-planner-v1';

const text = z.string().catch('');
// Each provider has its own key, so that one is never sent to the other.
const provider = z
  .object({ model: text, apiKey: text, baseUrl: text })
  .prefault({ model: '', apiKey: '', baseUrl: '' });
const settingsSchema = z.object({
  /** With `server`, the offline planner stands in if the server has no model. */
  use: z.enum(['server', 'offline', 'anthropic', 'openai']).catch('server'),
  anthropic: provider,
  openai: provider,
  remember: z.boolean().catch(false),
});

export type PlannerSettings = z.infer<typeof settingsSchema>;

/** The model that answers, with what a request must say to get it. */
export interface ChosenModel {
  id: string;
  host: string;
  choice?: ModelChoice;
}

/** This tab's settings, or else those that the browser remembers. */
export function readPlannerSettings(): PlannerSettings {
  const stored = readLocal(STORAGE_KEY, 'sessionStorage') ?? readLocal(STORAGE_KEY);
  return settingsSchema.safeParse(stored).data ?? settingsSchema.parse({});
}

/** Keys last as long as the tab, unless the user asks for them to be remembered. */
export function storePlannerSettings(settings: PlannerSettings): void {
  const { anthropic, openai, remember } = settings;
  const keyless = { ...settings, anthropic: { ...anthropic, apiKey: '' }, openai: { ...openai, apiKey: '' } };
  writeLocal(STORAGE_KEY, settings, 'sessionStorage');
  writeLocal(STORAGE_KEY, remember ? settings : keyless);
}

/** Undefined for the offline planner, which also stands in while the settings are incomplete. */
export function chosenModel({
  settings,
  serverModel,
}: Pick<Prompting, 'settings' | 'serverModel'>): ChosenModel | undefined {
  const { use } = settings;
  if (use === 'server' || use === 'offline') return use === 'server' ? serverModel : undefined;

  const { apiKey, baseUrl, model: named } = settings[use];
  const model = named || (use === 'anthropic' ? DEFAULT_CLAUDE : '');
  if (!model || !(apiKey || (use === 'openai' && baseUrl))) return undefined;

  const host = URL.canParse(baseUrl) ? new URL(baseUrl).host : `api.${use}.com`;
  return { id: model, host, choice: { provider: use, model, apiKey, baseUrl: baseUrl || undefined } };
}
