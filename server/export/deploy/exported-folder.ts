import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ExportOptions, servesHttp } from '#shared/export/options.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { parseJsonBytes } from '../../engine/read-json.ts';
import { type Files, jsonFile } from '../files.ts';
import { dockerFiles, flyFiles } from '../platform-files.ts';
import { digestsOf, RECEIPT, readReceipt } from '../receipt.ts';

/** An export that can be deployed. */
export interface ExportedFolder {
  folder: string;
  project: Project;
  auth: ExportOptions['auth'];
  /** The text of its fly.toml, or of the one that it will get. */
  config: string;
  /** The files that Fly.io needs and it lacks. */
  missing: Files;
  addMissing(): void;
}

/** Reads an export, and refuses one that cannot serve from Fly.io. */
export function readExported(folder: string): ExportedFolder {
  const at = (path: string) => join(folder, path);
  if (!existsSync(at('project.json')) || !existsSync(at('engine/engine.js')))
    throw new Error(`${folder} is not an export. Make one with "mcp-ui-studio export --output-dir DIR".`);

  const receipt = readReceipt(folder);
  if (!receipt) throw new Error(`${folder} has no ${RECEIPT}. Export into it again.`);
  if (!servesHttp(receipt))
    throw new Error(`${folder} serves only stdio. Export it again with the http transport.`);

  const project = parseProject(parseJsonBytes(readFileSync(at('project.json')), 'project.json'));
  const needed = Object.entries({ ...dockerFiles(), ...flyFiles(project) });
  const missing = Object.fromEntries(needed.filter(([path]) => !existsSync(at(path))));

  return {
    folder,
    project,
    auth: receipt.auth ?? 'auto',
    config: missing['fly.toml'] ?? readFileSync(at('fly.toml'), 'utf8'),
    missing,
    addMissing() {
      for (const [path, text] of Object.entries(missing)) writeFileSync(at(path), text);
      writeFileSync(
        at(RECEIPT),
        jsonFile({ ...receipt, files: { ...receipt.files, ...digestsOf(missing) } }),
      );
    },
  };
}
