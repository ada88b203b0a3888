import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { z } from 'zod';
import {
  type CarriedRows,
  carryingRequest,
  type HandedDataset,
  tableOfParts,
} from '#shared/api/carried-rows.ts';
import type { StoredDataset } from '#shared/api/datasets.ts';
import { messageOf } from '#shared/error-message.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { aboutTable } from '../store/pack-table.ts';
import { ApiError } from './api-error.ts';
import type { Route } from './router.ts';
import type { Services } from './services.ts';

/** Under Vercel's limit on a request, with room for the project. */
const MOST_PACKED = 4_000_000;
/** What the rows in one request may unpack to. */
const MOST_UNPACKED = 64_000_000;

const namingRows = z.object({
  datasets: z.array(z.object({ stored: z.object({ key: z.string() }).optional() })),
});

/** A dataset for a reply. Where the browser has to keep its rows, they come with it. */
export async function handOver(about: StoredDataset, services: Services): Promise<HandedDataset> {
  if (services.settings.storage === 'server') return about;

  const text = Buffer.from((await services.datasets.parts(about.key, 'rows')).join('\n'));
  const packed = (await promisify(gzip)(text)).toString('base64');
  if (packed.length <= MOST_PACKED && text.length <= MOST_UNPACKED) return { ...about, packed };
  throw new ApiError({
    error: `With no database, rows travel with each request, and these are too many: ${formatBytes(text.length)}, or ${formatBytes(packed.length)} compressed.`,
    code: 'BODY_TOO_LARGE',
    hint: 'Leave out some rows or columns, or have whoever runs this studio set DATABASE_URL.',
  });
}

/**
 * With no database, a route that takes a project first asks for the rows that this instance lacks. They come in the
 * same request, sent again, because a request of their own might reach another instance.
 */
export function takingCarriedRows(route: Route, services: Services): Route {
  const isSaving = route.path.startsWith('/projects');
  if (services.settings.storage === 'server' || route.body !== 'project' || isSaving) return route;

  return {
    ...route,
    async answer(request, response) {
      const { carriedRows } = parseInput(carryingRequest, request.body);
      delete request.body.carriedRows;
      await (carriedRows ? takeIn(carriedRows, services) : askForMissing(request.body, services));
      return route.answer(request, response);
    },
  };
}

async function askForMissing(body: { project?: unknown }, { datasets }: Services): Promise<void> {
  const keys: string[] = [];
  for (const { stored } of namingRows.safeParse(body.project ?? body).data?.datasets ?? []) {
    if (stored && !keys.includes(stored.key) && !(await datasets.about(stored.key))) keys.push(stored.key);
  }
  if (keys.length === 0) return;

  throw new ApiError({
    error: 'This studio has no database, and this instance does not have the rows that the project names.',
    code: 'ROWS_NEEDED',
    hint: 'Send the request again with them as "carriedRows", or with each dataset\'s "rows" in the project.',
    keys,
  });
}

async function takeIn(carried: CarriedRows[], { datasets }: Services): Promise<void> {
  let maxOutputLength = MOST_UNPACKED;
  for (const [index, { key, columns, packed }] of carried.entries()) {
    try {
      const text = await promisify(gunzip)(Buffer.from(packed, 'base64'), { maxOutputLength });
      maxOutputLength -= text.length;
      const rows = text.toString().split('\n').filter(Boolean);
      await datasets.put({
        about: { ...aboutTable(key, tableOfParts(columns, rows)), columns },
        rows,
        file: [],
      });
    } catch (error) {
      const message =
        error instanceof RangeError
          ? `These rows unpack to more than ${formatBytes(MOST_UNPACKED)}`
          : `These rows cannot be read: ${messageOf(error)}`;
      throw new InputError([{ path: `carriedRows[${index}].packed`, message }]);
    }
  }
}
