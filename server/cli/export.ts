import { renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { counted, lineOf } from '#shared/check/report.ts';
import { commandNotices } from '#shared/connections/describe.ts';
import { messageOf } from '#shared/error-message.ts';
import { type ExportFormat, type ExportOptions, exportOptionsSchema } from '#shared/export/options.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { View } from '#shared/project/schema.ts';
import { type Assets, createAssets } from '../assets.ts';
import { checkForExport } from '../export/check-for-export.ts';
import { bytesOf, downloadOf, type Wanted, wantedView } from '../export/download.ts';
import { exportFiles } from '../export/export-files.ts';
import { addKey, ENV_FILE } from '../export/key-file.ts';
import { stagedWrite } from '../export/staged-write.ts';
import { writeFolder } from '../export/write-folder.ts';
import { print } from './print.ts';
import { readBytes, readProject, type StandardFlag } from './read-input.ts';
import { tell } from './stage.ts';

interface ExportFlags extends StandardFlag {
  outputDir?: string;
  format?: ExportFormat;
  view?: string;
  handlers?: string;
  verbose?: boolean;
  transports?: string;
}

/** `export`: writes a project's server into a folder and prints that folder, or makes one file of the project. */
export async function runExport(file: string | undefined, flags: ExportFlags): Promise<void> {
  const { outputDir, format = 'server', view, handlers, standard, verbose: _, ...parts } = flags;
  const options = readOptions(parts, format);
  if (handlers && format !== 'mcpb') throw new Error('--handlers goes with --format mcpb.');
  if (!outputDir && (format === 'server' || (format === 'mcpb' && process.stdout.isTTY)))
    throw new Error('Name a folder with --output-dir.');

  const wanted = { project: await readProject(file, { standard }), options, format, view };
  const assets = createAssets();
  await check(wanted, assets);
  if (outputDir && format === 'server') return writeServer(outputDir, wanted, assets);

  const download = downloadOf(wanted, assets);
  if (handlers) download.files['handlers.js'] = (await readBytes(handlers)).toString();
  if (!outputDir) return print(bytesOf(download));

  const { fileName } = download;
  const path = join(outputDir, fileName);
  stagedWrite(outputDir, { [fileName]: bytesOf(download) }, (staging) =>
    renameSync(join(staging, fileName), path),
  );
  console.log(path);
}

function readOptions({ transports, ...rest }: { transports?: string }, format: ExportFormat): ExportOptions {
  const flagOf = (key: PropertyKey = '') => `--${String(key).replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const chosen = { ...rest, ...(transports !== undefined && { transports: transports.split(',') }) };
  const [unused] = format === 'server' ? [] : Object.keys(chosen);
  if (unused) throw new Error(`${flagOf(unused)} is for a server, and has no effect on --format ${format}.`);

  const { data, error } = exportOptionsSchema.safeParse(chosen);
  if (data) return data;
  throw new Error(error.issues.map(({ path, message }) => `${flagOf(path[0])}: ${message}.`).join('\n'));
}

async function check(wanted: Wanted, assets: Assets): Promise<void> {
  const view = flaggedView(wanted);
  const warnings = await checkForExport(wanted.project, assets, { view }).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    const lines = error.issues.map(({ message }) => `  ${message}`);
    throw new Error(
      [`Nothing was exported, since the check found ${counted(lines.length, 'error')}:`, ...lines].join('\n'),
    );
  });
  tell([
    ...warnings.map((finding) => `Warning: ${lineOf(finding)}`),
    ...(view ? [] : commandNotices(wanted.project)),
  ]);
}

function flaggedView(wanted: Wanted): View | undefined {
  try {
    return wantedView(wanted);
  } catch (cause) {
    throw new Error(`--${messageOf(cause)}.`, { cause });
  }
}

function writeServer(outputDir: string, { project, options }: Wanted, assets: Assets): void {
  const folder = resolve(outputDir);
  tell(writeFolder(folder, exportFiles(project, assets, options)));
  if (options.generateKey) {
    const path = join(outputDir, ENV_FILE);
    tell([addKey(folder) ? `A new key is in ${path}.` : `The key in ${path} was kept.`]);
  }
  console.log(outputDir);
}
