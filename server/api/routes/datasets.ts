import type { Request, Response } from 'express';
import { sampleRows } from '#shared/api/carried-rows.ts';
import { type ImportProgress, type StoredDataset, tableOptions } from '#shared/api/datasets.ts';
import { importQuery } from '#shared/api/requests.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { idSchema } from '#shared/project/node-schema.ts';
import { recordsOf } from '#shared/query/data-table.ts';
import type { ImportJob } from '../../import/import-job.ts';
import { ApiError } from '../api-error.ts';
import { handOver } from '../carried-rows.ts';
import { running } from '../progress.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes that turn a file into stored rows, which a project's dataset can then name. */
export function datasetRoutes(services: Services): Route[] {
  const { datasets, importer } = services;

  async function store(job: ImportJob, request: Request, response: Response): Promise<StoredDataset> {
    const { report, signal } = running(request, response);
    const reporter = (step: ImportProgress['step']) => (done: number) => report({ step, done });

    const packed = await importer.table(job, reporter('reading'), signal);
    await datasets.put(packed, reporter('storing'));
    return handOver(packed.about, services);
  }

  function add(request: Request, response: Response) {
    const { name, options } = parseInput(importQuery, request.query);
    return store({ name, options, source: { bytes: request.body } }, request, response);
  }

  async function find({ params }: Request): Promise<StoredDataset> {
    const key = String(params.key);
    const about = idSchema.safeParse(key).success && (await datasets.about(key));
    if (about) return about;
    throw new ApiError({
      error: 'This studio does not have the rows of this dataset.',
      code: 'NOT_FOUND',
      hint: 'Import its file again.',
    });
  }

  async function reread(request: Request, response: Response) {
    const options = parseInput(tableOptions, request.body);
    const { key, file, columns } = await find(request);
    const source = file
      ? { file: await datasets.parts(key, 'file') }
      : { rows: await datasets.parts(key, 'rows'), columns };
    return store({ name: file?.name ?? 'Data', options, source }, request, response);
  }

  async function sample(request: Request) {
    const { key } = await find(request);
    const table = await datasets.table(key);
    return { key, rows: recordsOf(table, sampleRows(table)) };
  }

  return [
    { method: 'get', path: '/datasets/:key/sample', allowance: 'studio', answer: sample },
    { method: 'post', path: '/datasets', allowance: 'studio', body: 'table', answer: add },
    { method: 'get', path: '/datasets/:key', allowance: 'studio', answer: find },
    { method: 'post', path: '/datasets/:key/reread', allowance: 'studio', answer: reread },
  ];
}
