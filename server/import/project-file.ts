import { transcode } from 'node:buffer';
import { messageOf } from '#shared/error-message.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Dataset, Project } from '#shared/project/schema.ts';
import { encodingOf, parseJsonBytes } from '../engine/read-json.ts';
import type { Packed } from '../store/dataset-store.ts';
import { openZip } from './open-zip.ts';
import { packRows } from './pack-rows.ts';
import { overLimit, refusal } from './refusal.ts';
import { splitRows } from './split-rows.ts';

/** At the top, or in the one folder that zipping an unpacked export adds. */
const PROJECT_ENTRY = /^(?:[^/]+\/)?project\.json$/;
const HANDLERS_ENTRY = /^(?:[^/]+\/)?handlers\.js$/;
const RECORDS_ENTRY = /^(?:[^/]+\/)?data\/.+\.jsonl$/;

const { projectFileBytes, projectFileCells, projectBodyBytes } = CALL_LIMITS;

export interface ProjectFile {
  /** Its datasets name their rows by key. */
  project: Project;
  /** Those rows, for the store. */
  tables: Packed[];
  /** What was left out. */
  notes: string[];
}

/**
 * The project in a `project.json` or an exported zip. Throws an `InputError`.
 * `blankHandlers` is the `handlers.js` that an export starts with.
 */
export async function readProjectFile(bytes: Buffer, blankHandlers: string): Promise<ProjectFile> {
  try {
    const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
    const { json, notes } = isZip ? readZip(bytes, blankHandlers) : { json: bytes, notes: [] };
    return { ...(await projectIn(json, isZip ? 'project.json' : 'The file')), notes };
  } catch (error) {
    throw error instanceof InputError ? error : refusal(messageOf(error));
  }
}

async function projectIn(json: Buffer, name: string): Promise<Omit<ProjectFile, 'notes'>> {
  const { rest, rows } = splitRows(asUtf8(json));
  const project = parseProject(parseRest(rest, json, name));
  const [datasets, tables] = [[] as Dataset[], [] as Packed[]];
  let cells = 0;

  for (const [index, dataset] of project.datasets.entries()) {
    const slices = dataset.rows && rows.get(index);
    if (!slices) {
      datasets.push(dataset);
      continue;
    }
    const table = await packRows(slices, dataset, index);
    const { key, length } = table.about;
    cells += length * dataset.columns.length;
    if (cells > projectFileCells)
      throw overLimit('Its datasets have', projectFileCells, 'cells', 'Empty ones count. Leave some out.');

    const { rows: _, ...named } = dataset;
    datasets.push({ ...named, stored: { key, length } });
    tables.push(table);
  }
  return { project: { ...project, datasets }, tables };
}

/** A fault's position is right only in the whole file, so one that is small enough is parsed again for it. */
function parseRest(rest: Buffer, whole: Buffer, name: string): unknown {
  try {
    return parseJsonBytes(rest, name);
  } catch (error) {
    if (whole.length <= projectBodyBytes) parseJsonBytes(whole, name);
    throw error;
  }
}

function asUtf8(bytes: Buffer): Buffer {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8') return bytes;
  try {
    return transcode(encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes, 'utf16le', 'utf8');
  } catch {
    throw refusal('The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  }
}

function readZip(bytes: Buffer, blankHandlers: string): { json: Buffer; notes: string[] } {
  const entries = [...openZip(bytes).values()];

  function read(pattern: RegExp, mostBytes: number): Buffer | undefined {
    const [entry, another] = entries.filter(({ name }) => pattern.test(name));
    if (!entry) return undefined;
    if (another)
      throw refusal(`The zip holds both ${entry.name} and ${another.name}. Import one export at a time.`);
    if (entry.size > mostBytes)
      throw refusal(`${entry.name} unpacks to more than the limit of ${mostBytes / 2 ** 20} MB.`);
    return entry.read();
  }

  const json = read(PROJECT_ENTRY, projectFileBytes);
  if (!json) throw refusal('The zip holds no project.json, so it is not an export of MCP UI Studio.');

  const handlers = read(HANDLERS_ENTRY, projectBodyBytes);
  const hasCode = handlers && codeOf(handlers.toString()) !== codeOf(blankHandlers);
  const hasRecords = entries.some(({ name }) => RECORDS_ENTRY.test(name));
  const notes = [
    ...(hasCode ? ['The code in handlers.js was not imported. Copy it into the next export.'] : []),
    ...(hasRecords ? ['The records in data/ were not imported. They stay with that export.'] : []),
  ];
  return { json, notes };
}

/** The blank file's comments differ between versions, and its line ends between systems. */
function codeOf(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter((line) => !/^(\/\/|\/\*\*[^*]*\*\/$)/.test(line)).join('');
}
