import { crc32, inflateRawSync } from 'node:zlib';
import { refusal } from './refusal.ts';

export interface ZipEntry {
  name: string;
  /** Unzipped, as the archive declares it. Reading never gives more. */
  size: number;
  read(): Buffer;
}

const END_RECORD = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_RECORD = 0x02014b50;
const LEAST_CHUNK = 64;
const SEE_ZIP64 = 0xffffffff;

/**
 * The entries of a zip, by their names in lower case. Libraries inflate an entry to its end whatever size it
 * declares, so that a small file can keep them busy for minutes. zlib stops at a given length.
 */
export function openZip(bytes: Buffer): Map<string, ZipEntry> {
  return orDamaged(() => {
    const entries = new Map<string, ZipEntry>();
    for (let at = directoryStart(bytes); bytes.readUInt32LE(at) === DIRECTORY_RECORD; ) {
      const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
      const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
      const name = bytes.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
      const entry = entryOf(bytes, bytes.subarray(at), bytes.subarray(nameEnd, extraEnd));
      entries.set(name.toLowerCase(), { name, ...entry });
      at = extraEnd + bytes.readUInt16LE(at + 32);
    }
    return entries;
  });
}

function directoryStart(bytes: Buffer): number {
  const end = bytes.lastIndexOf(END_RECORD);
  if (end < 0) throw new Error('No directory');
  const start = bytes.readUInt32LE(end + 16);
  if (start !== SEE_ZIP64) return start;
  return Number(bytes.readBigUInt64LE(Number(bytes.readBigUInt64LE(end - 12)) + 48));
}

function entryOf(bytes: Buffer, record: Buffer, extra: Buffer): Omit<ZipEntry, 'name'> {
  // A field that is too small for its figure has it in the zip64 extra, in this order.
  const wide = zip64Figures(extra);
  const [size = 0, packedSize = 0, offset = 0] = [24, 20, 42]
    .map((at) => record.readUInt32LE(at))
    .map((figure) => (figure === SEE_ZIP64 ? wide.shift() : figure));

  function read(): Buffer {
    const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const isStored = record.readUInt16LE(10) === 0;
    // One chunk, since joining several would hold the content twice.
    const room = { maxOutputLength: size + 1, chunkSize: size + LEAST_CHUNK };
    const content = isStored ? packed : inflateRawSync(packed, room);
    if (content.length !== size || crc32(content) !== record.readUInt32LE(16))
      throw new Error('Wrong checksum');
    return content;
  }
  return { size, read: () => orDamaged(read) };
}

function zip64Figures(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.min(3, extra.readUInt16LE(at + 2) >> 3);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}

function orDamaged<Result>(work: () => Result): Result {
  try {
    return work();
  } catch {
    throw refusal('This workbook or zip is damaged or cut off. Save or download it again.');
  }
}
