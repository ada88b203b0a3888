import { z } from 'zod';
import { parseInput } from '#shared/project/input-error.ts';
import { parseProjectAt } from '#shared/project/parse.ts';
import { checkServed } from '../../check/check-served.ts';
import { running } from '../progress.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

export const checkRequest = z.object({ project: z.looseObject({}), outside: z.boolean().optional() });

/** The route that checks a project. With `outside`, it also asks the sources that have been allowed. */
export function checkRoutes({ assets, datasets, reach }: Services): Route[] {
  return [
    {
      method: 'post',
      path: '/check',
      allowance: 'studio',
      body: 'project',
      answer(request, response) {
        const { project, outside } = parseInput(checkRequest, request.body);
        return checkServed(parseProjectAt('project', project), {
          packs: assets.packs(),
          storedTable: datasets.table,
          outside: outside ? { reach, wholeServers: true } : undefined,
          signal: running(request, response).signal,
        });
      },
    },
  ];
}
