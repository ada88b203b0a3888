import { sampleRows } from '#shared/api/carried-rows.ts';
import { isObject } from '#shared/json.ts';
import { recordsOf } from '#shared/query/data-table.ts';
import { ApiError, type Transport } from '../backend/request.ts';
import { findDataset, keepDataset, recordsIn, rowsToCarry, tableOf } from './kept-rows.ts';
import type { Call, PageRoute } from './page-route.ts';
import type { Shelf } from './shelf.ts';

/** The server reads each file, and this browser keeps what it read. */
export function datasetRoutes(shelf: Shelf, server: Transport): PageRoute[] {
  async function read(file: Blob, query: URLSearchParams, signal?: AbortSignal) {
    const reply = await server(`/datasets?${query}`, { body: file, signal });
    return keepDataset(shelf, await reply.json(), await file.arrayBuffer());
  }

  async function reread({ id, body, signal }: Call) {
    const kept = await findDataset(shelf, id);
    const file = new Blob([kept.file ?? JSON.stringify(await recordsIn(kept))]);
    const query = { name: kept.about.file?.name ?? 'Data', options: JSON.stringify(body) };
    return read(file, new URLSearchParams(query), signal);
  }

  async function sample({ id }: Call) {
    const table = await tableOf(await findDataset(shelf, id));
    return { key: id, rows: recordsOf(table, sampleRows(table)) };
  }

  const add = ({ body, query, signal }: Call) =>
    read(body instanceof Blob ? body : new Blob(), query, signal);
  return [
    { method: 'POST', path: '/datasets', answer: add },
    { method: 'GET', path: '/datasets/:key', answer: async ({ id }) => (await findDataset(shelf, id)).about },
    { method: 'GET', path: '/datasets/:key/sample', answer: sample },
    { method: 'POST', path: '/datasets/:key/reread', answer: reread },
  ];
}

/** When an instance lacks some rows, sends the same request again with them. */
export function carryingRows(shelf: Shelf, server: Transport): Transport {
  return (path, options) =>
    server(path, options).catch(async (error: unknown) => {
      const { body } = options;
      if (!(error instanceof ApiError && error.body?.code === 'ROWS_NEEDED' && isObject(body))) throw error;
      const carriedRows = await rowsToCarry(shelf, error.body.keys ?? []);
      return server(path, { ...options, body: { ...body, carriedRows } });
    });
}
