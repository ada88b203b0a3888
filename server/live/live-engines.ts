import { LRUCache } from 'lru-cache';
import type { SavedProject } from '#shared/api/projects.ts';
import { PROCESS_LIMITS } from '#shared/limits.ts';
import type { Project } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import type { Standard } from '#shared/resource/standards.ts';
import type { Assets } from '../assets.ts';
import type { CollectionStore } from '../engine/collections/store.ts';
import { createEngine, type Engine, KEPT_PAGES } from '../engine/engine.ts';
import { valueBytes } from '../engine/memory-size.ts';
import type { Reach } from '../engine/reach.ts';
import type { DatasetStore } from '../store/dataset-store.ts';
import type { ProjectStore } from '../store/project-store.ts';

/** A large page, at two bytes a character. */
const PAGE_BYTES = 400_000;

export interface LiveNeeds {
  workspace: string;
  assets: Assets;
  reach: Reach;
  projects: ProjectStore;
  datasets: DatasetStore;
  recordsOf(projectId: string): CollectionStore;
}

/** Gives the engine of a project as it was last saved, or undefined if there is none. `standard` overrules its own. */
export type EngineOf<Needs> = (
  needs: Needs,
  projectId: string,
  standard?: Standard,
) => Promise<Engine | undefined>;

/** Engines of saved projects. The revision is asked for each time, so none is ever stale. */
export function liveEngines<Needs extends LiveNeeds>(
  extend: (engine: Engine, saved: SavedProject, needs: Needs) => Engine,
): EngineOf<Needs> {
  const cache = new LRUCache<string, { revision: number; engine: Engine }>({
    max: PROCESS_LIMITS.engines,
    maxSize: PROCESS_LIMITS.engineBytes,
  });

  return async (needs, id, standard) => {
    const { workspace, assets, projects, datasets, recordsOf, reach } = needs;
    const key = `${workspace} ${id} ${standard}`;
    const cached = cache.get(key);
    if (cached && cached.revision === (await projects.revisionOf(id))) return cached.engine;

    cache.delete(key);
    const saved = await projects.get(id);
    if (!saved) return undefined;

    const { revision } = saved;
    const project = { ...saved.project, ...(standard && { standard }) };
    const plain = createEngine({
      project,
      reach,
      collections: recordsOf(id),
      storedTable: datasets.table,
      htmlOf: (view) => projectHtml(project, view, assets.packs()),
    });
    const engine = extend(plain, saved, needs);
    cache.set(key, { revision, engine }, { size: sizeOf(project) });
    return engine;
  };
}

/** What an engine derives from its project is about as large again. One larger than the cache is still kept, alone. */
function sizeOf(project: Project): number {
  const pages = Math.min(project.views.length, KEPT_PAGES) * PAGE_BYTES;
  return Math.min(PROCESS_LIMITS.engineBytes, 2 * valueBytes(project) + pages);
}
