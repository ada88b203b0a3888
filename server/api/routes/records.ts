import type { Request, Response } from 'express';
import type { RecordPage } from '#shared/api/projects.ts';
import { recordsQuery } from '#shared/api/requests.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { collectionName } from '#shared/project/tool-schema.ts';
import { recordsToCsv } from '#shared/text/csv.ts';
import { EVERY_RECORD } from '../../engine/collections/store.ts';
import { flatRecord } from '../../engine/sources/collection.ts';
import { ApiError } from '../api-error.ts';
import { existingId, projectIdIn } from '../find-project.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes that show what a project's collections hold. */
export function recordRoutes(services: Services): Route[] {
  const storeOf = async (request: Request) =>
    services.recordsOf(await existingId(projectIdIn(request), services));
  const nameIn = ({ params }: Request) => parseInput(collectionName, params.name, ['collection']);

  async function page(request: Request): Promise<RecordPage> {
    const store = await storeOf(request);
    const { records, total } = await store.list(nameIn(request), parseInput(recordsQuery, request.query));
    return { records: records.map(flatRecord), total };
  }

  async function csv(request: Request, response: Response) {
    const store = await storeOf(request);
    const { records } = await store.list(nameIn(request), EVERY_RECORD);
    response.attachment(`${nameIn(request)}.csv`);
    return Buffer.from(recordsToCsv(records.reverse().map(flatRecord)));
  }

  async function remove(request: Request) {
    const id = String(request.params.recordId);
    if (await (await storeOf(request)).delete(nameIn(request), id)) return { success: true };
    throw new ApiError({
      error: `No record has the id "${id}".`,
      code: 'NOT_FOUND',
      hint: 'It may be deleted already.',
    });
  }

  const list = async (request: Request) => ({ collections: await (await storeOf(request)).collections() });

  const routes: Omit<Route, 'allowance'>[] = [
    { method: 'get', path: '', answer: list },
    { method: 'get', path: '/:name.csv', answer: csv },
    { method: 'get', path: '/:name', answer: page },
    { method: 'delete', path: '/:name/:recordId', answer: remove },
  ];
  return routes.map((route) => ({
    ...route,
    path: `/projects/:id/collections${route.path}`,
    allowance: 'studio',
  }));
}
