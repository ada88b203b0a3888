import type { ExportFormat, ExportOptions, ExportPreview } from '#shared/export/options.ts';
import { InputError } from '#shared/project/input-error.ts';
import { type Project, SCHEMA_VERSION, type View } from '#shared/project/schema.ts';
import { projectHtml } from '#shared/resource/project-html.ts';
import { serverName, slug } from '#shared/text/names.ts';
import type { Assets } from '../assets.ts';
import { bundleFiles } from './bundle.ts';
import { exportFiles } from './export-files.ts';
import { type Files, jsonFile } from './files.ts';
import { ENV_FILE, keyLine, newKey } from './key-file.ts';
import { zipOf } from './zip.ts';

/** How many characters of a file its preview holds. Few of those that are minified. */
const SHOWN = { written: 40_000, built: 4000 };

/** What is to be exported, and as what. */
export interface Wanted {
  /** With the standard that was chosen. */
  project: Project;
  options: ExportOptions;
  format: ExportFormat;
  view?: string;
}

/** One file to save, and the files that it is made of. */
export interface Download {
  fileName: string;
  files: Files;
  isZip: boolean;
}

/** The view that is wanted alone, if the format is that of one view. Throws an `InputError`. */
export function wantedView({ project: { views }, format, view: id }: Wanted): View | undefined {
  const refusal = (message: string) => new InputError([{ path: 'view', message }]);
  if (format !== 'html' && format !== 'envelope') {
    if (id === undefined) return undefined;
    throw refusal('Only the formats html and envelope take a view');
  }

  const view = id === undefined && views.length === 1 ? views[0] : views.find((each) => each.id === id);
  if (view) return view;
  if (views.length === 0) throw refusal('This project has no view');
  const start = id === undefined ? 'Name a view' : `No view has the id "${id}"`;
  throw refusal(`${start}. There are ${views.map((each) => each.id).join(', ')}`);
}

/** An export in any format. `key` is written only if the options ask for one. */
export function downloadOf(wanted: Wanted, assets: Assets, key = newKey()): Download {
  const { project, options, format } = wanted;
  const view = wantedView(wanted);
  if (view) {
    const { id, kind, title } = view;
    const fileName = `${slug(title, kind)}.${format === 'html' ? 'html' : 'json'}`;
    const text =
      format === 'html'
        ? projectHtml(project, view, assets.packs())
        : jsonFile({ schemaVersion: SCHEMA_VERSION, kind, id, config: view });
    return { fileName, files: { [fileName]: text }, isZip: false };
  }

  const name = serverName(project.name);
  if (format === 'mcpb')
    return { fileName: `${name}.mcpb`, files: bundleFiles(project, assets), isZip: true };
  const files = {
    ...exportFiles(project, assets, options),
    ...(options.generateKey && { [ENV_FILE]: keyLine(key) }),
  };
  return { fileName: `${name}.zip`, files, isZip: true };
}

/** The content of a download. */
export function bytesOf({ files, isZip }: Download): Buffer {
  return isZip ? zipOf(files) : Buffer.from(Object.values(files).join(''));
}

/** The files of a download with their sizes and their starts. It holds no key. */
export function previewOf(wanted: Wanted, assets: Assets): ExportPreview {
  const { fileName, files } = downloadOf(wanted, assets, '(made when you download)');
  const listed = Object.entries(files).map(([path, text]) => {
    const most = /^(engine|views)\//.test(path) ? SHOWN.built : SHOWN.written;
    return { path, bytes: Buffer.byteLength(text), text: text.slice(0, most), isCut: text.length > most };
  });
  return { fileName, files: listed };
}
