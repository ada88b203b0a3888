import { join } from 'node:path';
import type { Request, Response } from 'express';
import { type Booted, bootRequest, modRequest } from '#shared/api/sources.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import { withCachedModel } from '../../ai/cached-model.ts';
import { totalOf } from '../../ai/exchange.ts';
import { readDocs } from '../../ai/read-docs.ts';
import { chooseModel } from '../choose-model.ts';
import { running } from '../progress.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes by which a model writes tools from documentation, or changes those that there are. */
export function modelToolRoutes({ settings, reach }: Services): Route[] {
  // Visitors must not be able to fill the disk, or to read each other's answers.
  const cache = settings.isLocal ? join(settings.dataDir, 'model-replies') : undefined;

  async function boot(request: Request, response: Response): Promise<Booted> {
    const { signal } = running(request, response);
    const { prompt, dryRun, model: choice } = parseInput(bootRequest, request.body);
    const { planTools, writeTools } = await import('../../ai/boot-with-model.ts');
    const asked = { prompt, signal, docs: await readDocs(prompt, reach.fetch, signal) };

    return withCachedModel(
      cache,
      () => chooseModel(settings, choice),
      async (model) => {
        const planned = await planTools(model, asked);
        if (dryRun) return { ...planned, tools: [] };
        const written = await writeTools(model, asked, planned.plan);
        return { ...written, plan: planned.plan, usage: totalOf([planned.usage, written.usage]) };
      },
    );
  }

  async function mod(request: Request, response: Response) {
    const { signal } = running(request, response);
    const { prompt, project, model } = parseInput(modRequest, request.body);
    const { modWithModel } = await import('../../ai/mod-with-model.ts');
    return modWithModel(
      await chooseModel(settings, model),
      parseProjectAt('project', project),
      prompt,
      signal,
    );
  }

  return [
    { method: 'post', path: '/ai/boot', allowance: 'generate', answer: boot },
    { method: 'post', path: '/ai/mod', allowance: 'generate', body: 'project', answer: mod },
  ];
}
