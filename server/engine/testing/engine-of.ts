import { applyEdits } from '#shared/edits/apply.ts';
import type { Edit } from '#shared/edits/edit.ts';
import type { Project } from '#shared/project/schema.ts';
import { resultText } from '#shared/tool-result.ts';
import { createMemoryStore } from '../collections/memory-store.ts';
import { createEngine, type EngineOptions } from '../engine.ts';
import { trustingReach } from '../reach.ts';

/** An engine in memory, with a `call` that gives a result's words and data. */
export function engineOf(project: Project, edits: Edit[] = [], options: Partial<EngineOptions> = {}) {
  const engine = createEngine({
    project: applyEdits(project, edits),
    reach: trustingReach({}),
    collections: createMemoryStore(),
    htmlOf: (view) => `<!doctype html>${view.title}`,
    ...options,
  });

  async function call(name: string, args = {}, caller?: 'model' | 'app') {
    const result = await engine.callTool(name, args, { caller });
    if (!result) throw new Error(`No tool is named ${name}`);
    return { text: resultText(result), data: result.structuredContent, isError: result.isError, result };
  }
  return { engine, call };
}

/** The edit that adds a tool. */
export function addTool(name: string, source: unknown, rest = {}): Edit {
  return { op: 'add', parent: 'tools', value: { id: name, name, source, ...rest } };
}
