import type { Usage } from '#shared/api/turns.ts';
import { projectText } from '#shared/project/file-text.ts';
import type { Project } from '#shared/project/schema.ts';
import { withCachedModel } from '../ai/cached-model.ts';
import { openModel, readModelSettings } from '../ai/endpoint.ts';
import type { Model } from '../ai/model.ts';
import { ModelError } from '../ai/model-error.ts';
import { type Reach, trustingReach } from '../engine/reach.ts';
import { harmless } from './harmless.ts';
import { print } from './print.ts';
import { type CommonFlags, cacheFolder, settingsOf } from './settings-files.ts';

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

export interface StageFlags extends CommonFlags {
  cache?: boolean;
}

/** What a stage of a pipe works with. */
export interface Stage {
  env: NodeJS.ProcessEnv;
  reach: Reach;
  signal: AbortSignal;
  hasModel: boolean;
  /** Writes a line to stderr, with `--verbose`. */
  detail(line: string): void;
  /** Does some work with the model, or with what it answered before, and reports its notes and tokens. */
  withModel<T extends { notes: string[]; usage?: Usage }>(work: (model: Model) => Promise<T>): Promise<T>;
}

/** Runs a stage and prints its project. If it fails or is interrupted, it prints nothing and leaves nothing running. */
export async function runStage(
  flags: StageFlags,
  file: string | undefined,
  work: (stage: Stage) => Promise<Project | string>,
): Promise<void> {
  const env = settingsOf(flags, file);
  const reach = trustingReach(env);
  const stopped = new AbortController();
  for (const [name, code] of Object.entries(EXIT_CODES)) {
    process.once(name, () => {
      stopped.abort();
      reach.close().finally(() => process.exit(code));
    });
  }

  const stage: Stage = {
    env,
    reach,
    signal: stopped.signal,
    get hasModel() {
      return readModelSettings(env).own !== undefined;
    },
    detail: (line) => void (env.STUDIO_VERBOSE === '1' && console.error(line)),
    withModel: (job) => withModel(env, flags.cache ? cacheFolder(env) : undefined, job),
  };
  try {
    const made = await work(stage);
    await print(typeof made === 'string' ? made : projectText(made));
  } catch (error) {
    if (!stopped.signal.aborted) throw error;
  } finally {
    await reach.close();
  }
}

/** Writes notes to stderr. */
export function tell(notes: string[]): void {
  for (const note of notes) console.error(harmless(note));
}

async function withModel<T extends { notes: string[]; usage?: Usage }>(
  env: NodeJS.ProcessEnv,
  cache: string | undefined,
  work: (model: Model) => Promise<T>,
): Promise<T> {
  function open() {
    const { own } = readModelSettings(env);
    if (!own) throw new Error('This needs a model. Set ANTHROPIC_API_KEY, or see docs/models.md for others.');
    console.error(`Asking ${own.model} at ${new URL(own.baseUrl).host}.`);
    return openModel(own);
  }

  try {
    const done = await withCachedModel(cache, open, work);
    tell([
      ...done.notes,
      ...(done.usage ? [`${done.usage.input} tokens in, ${done.usage.output} out.`] : []),
    ]);
    return done;
  } catch (error) {
    throw error instanceof ModelError ? new Error(`${error.message} ${error.hint}`, { cause: error }) : error;
  }
}
