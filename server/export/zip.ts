import { zipSync } from 'fflate';
import type { Project } from '#shared/project/schema.ts';
import { serverName } from '#shared/text/names.ts';
import type { Assets } from '../assets.ts';
import { exportFiles } from './export-files.ts';

/** A fixed local time, so that the same project gives the same zip anywhere. */
const MODIFIED = new Date(2026, 0, 1);

/** An export as a zip, with its files at the top level. */
export function exportZip(project: Project, assets: Assets): Buffer {
  const entries = Object.entries(exportFiles(project, assets)).map(([path, text]) => [
    path,
    Buffer.from(text),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: MODIFIED }));
}

/** The zip's name, without its extension. */
export function exportName(project: Project): string {
  return serverName(project.name);
}
