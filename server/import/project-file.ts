import { unzipSync } from 'fflate';
import { messageOf } from '#shared/error-message.ts';
import { LIMITS } from '#shared/limits.ts';
import { InputError } from '#shared/project/input-error.ts';
import { parseProject } from '#shared/project/parse.ts';
import type { Project } from '#shared/project/schema.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { decodeText, parseJsonText } from '../engine/read-json.ts';
import { checkJsonSize } from './check-text-size.ts';

/** At the top, or in the one folder that zipping an unpacked export adds. */
const PROJECT_ENTRY = /^(?:[^/\\]+[/\\])?project\.json$/;
const HANDLERS_ENTRY = /^(?:[^/\\]+[/\\])?handlers\.js$/;
const RECORDS_ENTRY = /^(?:[^/\\]+[/\\])?data[/\\].+\.jsonl$/;

/** Room for several of the largest tables. */
const MOST_VALUES = 4 * LIMITS.datasetCells;

interface Options {
  /** The most that an entry of a zip may unpack to. */
  maxBytes: number;
  /** `handlers.js` as an export starts with it. */
  blankHandlers: string;
}

/** Reads a `project.json` or an exported zip, and notes what it leaves behind. Throws an `InputError`. */
export function readProjectFile(bytes: Uint8Array, options: Options): { project: Project; notes: string[] } {
  try {
    const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
    return isZip ? readZip(bytes, options) : { project: projectIn(bytes, 'The file'), notes: [] };
  } catch (error) {
    throw error instanceof InputError ? error : new InputError([{ path: '', message: messageOf(error) }]);
  }
}

function projectIn(bytes: Uint8Array, name: string): Project {
  const text = decodeText(bytes, name);
  checkJsonSize(text, MOST_VALUES);
  return parseProject(parseJsonText(text, name));
}

function readZip(bytes: Uint8Array, { maxBytes, blankHandlers }: Options) {
  const sizes = new Map<string, number>();
  unzip(bytes, (name, size) => !sizes.set(name, size));
  const names = [...sizes.keys()];

  function read(entry: RegExp): Uint8Array | undefined {
    const [name, another] = names.filter((each) => entry.test(each));
    if (!name) return undefined;
    if (another) throw new Error(`The zip holds both ${name} and ${another}. Import one export at a time.`);
    if ((sizes.get(name) ?? 0) > maxBytes)
      throw new Error(`${name} unpacks to more than the limit of ${formatBytes(maxBytes)}.`);
    return unzip(bytes, (each) => each === name)[name];
  }

  const file = read(PROJECT_ENTRY);
  if (!file) throw new Error('The zip holds no project.json, so it is not an export of MCP UI Studio.');

  const handlers = read(HANDLERS_ENTRY);
  const hasCode = handlers && codeOf(Buffer.from(handlers).toString()) !== codeOf(blankHandlers);
  const hasRecords = names.some((name) => RECORDS_ENTRY.test(name));
  return {
    project: projectIn(file, 'project.json'),
    notes: [
      ...(hasCode ? ['The code in handlers.js was not imported. Copy it into the next export.'] : []),
      ...(hasRecords ? ['The records in data/ were not imported. They stay with that export.'] : []),
    ],
  };
}

/** The blank file's comments differ between versions, and its line ends between systems. */
function codeOf(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter((line) => !/^(\/\/|\/\*\*[^*]*\*\/$)/.test(line)).join('');
}

function unzip(bytes: Uint8Array, wanted: (name: string, size: number) => boolean) {
  try {
    return unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) });
  } catch (cause) {
    throw new Error(`The zip is damaged or incomplete (${messageOf(cause)}).`, { cause });
  }
}
