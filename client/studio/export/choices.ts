import {
  DEFAULT_OPTIONS,
  type ExportOptions,
  exportOptionsSchema,
  servesHttp,
} from '#shared/export/options.ts';
import { readLocal, writeLocal } from '../state/local-storage.ts';

const KEY = 'mcp-ui-export-options-v1';

/** The options of the last export. A key is made only when it is asked for anew, and a standard is a project's own. */
export function rememberedOptions(): ExportOptions {
  return exportOptionsSchema.safeParse(readLocal(KEY)).data ?? DEFAULT_OPTIONS;
}

/** Keeps options for the next time. */
export function remember({ generateKey: _key, standard: _standard, ...kept }: ExportOptions): void {
  writeLocal(KEY, kept);
}

/** Options after a change, with whatever it rules out turned off and whatever it needs turned on. */
export function withChange(options: ExportOptions, change: Partial<ExportOptions>): ExportOptions {
  const next = { ...options, ...change };
  if (!servesHttp(next))
    return { ...next, auth: 'auto', generateKey: false, docker: false, fly: false, vercel: false };
  return {
    ...next,
    generateKey: next.generateKey && takesKey(next),
    docker: next.docker || change.fly === true,
    fly: next.fly && change.docker !== false,
  };
}

/** Whether a bearer key would open the server. */
export function takesKey({ auth }: ExportOptions): boolean {
  return auth === 'auto' || auth === 'key';
}
