import { z } from 'zod';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { localKeys, readLocal, writeLocal } from '../state/local-storage.ts';

const PREFIX = 'mcp-ui-draft-v1:';

const draftSchema = z.object({
  id: z.string(),
  /** The stored revision that the edits were made to. Zero if the server has never had the project. */
  revision: z.number(),
  /** Names one tab's spell of editing, so that two tabs never overwrite each other's draft. */
  run: z.string(),
  /** How many edits of each run the draft holds. It has several once a reload has carried it on. */
  lineage: z.record(z.string(), z.number()),
  editedAt: z.number(),
  project: z.unknown(),
});

/** A project with edits that the server has not acknowledged. */
export type Draft = z.infer<typeof draftSchema> & { project: Project };

/** Keeps a draft in this browser. Gives false if there is no room for it. */
export function keepDraft(draft: Draft): boolean {
  return writeLocal(keyOf(draft), draft);
}

/** Forgets a draft, unless its tab has edited it further. */
export function dropDraft(draft: Draft): void {
  // This runs between keystrokes, and has no need to check the project.
  const stored = draftSchema.safeParse(readLocal(keyOf(draft))).data;
  if (!stored || holds(draft, saveIdOf(stored))) writeLocal(keyOf(draft), undefined);
}

/** The drafts of every project and tab, newest first. One that cannot be read is left where it is. */
export function allDrafts(): Draft[] {
  const drafts = localKeys(PREFIX).flatMap((key) => readDraft(key) ?? []);
  return drafts.sort((a, b) => b.editedAt - a.editedAt);
}

/** The label that a draft is saved with. */
export function saveIdOf({ run, lineage }: Pick<Draft, 'run' | 'lineage'>): string {
  return `${run}-${lineage[run]}`;
}

/** Whether a draft has every edit of the save with this label. */
export function holds({ lineage }: Draft, saveId = ''): boolean {
  const [run = '', count] = saveId.split('-');
  return (lineage[run] ?? -1) >= Number(count);
}

function keyOf({ id, run }: Draft): string {
  return `${PREFIX}${id}:${run}`;
}

function readDraft(key: string): Draft | undefined {
  try {
    const draft = draftSchema.parse(readLocal(key));
    return { ...draft, project: parseProject(draft.project) };
  } catch {
    return undefined;
  }
}
