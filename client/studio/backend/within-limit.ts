import { zipSync } from 'fflate';
import { isObject } from '#shared/json.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { ApiError, type Transport } from './request.ts';

/** The routes that read a project from a zip as they do from JSON. */
const TAKES_ZIP = /^\/(projects\/import|project-files)$/;

/** Refuses what Vercel would. It may cut a large upload off, which a page cannot tell from a server that is down. */
export function withinLimit(limitBytes: number, server: Transport): Transport {
  return async (path, options) => {
    let { body } = options;
    if (body instanceof Blob && body.size > limitBytes && TAKES_ZIP.test(path)) body = await zipped(body);

    const { size } = body instanceof Blob ? body : new Blob([JSON.stringify(body) ?? '']);
    if (size <= limitBytes) return server(path, { ...options, body });

    const what =
      body instanceof Blob
        ? 'This file is'
        : isObject(body) && body.carriedRows
          ? 'With its rows, this project is'
          : 'This project is';
    throw new ApiError(
      `${what} ${formatBytes(size)}, and Vercel takes at most ${formatBytes(limitBytes)} in one request.`,
      413,
      'Leave out some rows or columns, or use a studio on your own machine, which takes more.',
    );
  };
}

/** Rows as JSON shrink several times over. */
async function zipped(file: Blob): Promise<Blob> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return isZip ? file : new Blob([new Uint8Array(zipSync({ 'project.json': bytes }))]);
}
