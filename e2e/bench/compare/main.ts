// `npm run bench [names]`: measures the product beside the official examples, in turns, and prints medians and ratios.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { timeCalls } from './calls.ts';
import type { Row } from './measure.ts';
import { measureMemory } from './memory.ts';
import { timeStart } from './start.ts';
import { sizeViews, timeViews } from './views.ts';

const MEASURES: Record<string, (folder: string) => Promise<Row[]>> = {
  bytes: sizeViews,
  load: timeViews,
  start: timeStart,
  calls: timeCalls,
  memory: measureMemory,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown)
  throw new Error(`There is no measure "${unknown}". Choose from ${Object.keys(MEASURES).join(', ')}.`);

function lineOf({ measure, ours, beside, theirs, unit, most }: Row) {
  const write = (value: number) => `${value.toLocaleString('en', { maximumSignificantDigits: 3 })} ${unit}`;
  const ratio = ours / theirs;
  return `| ${measure} | ${write(ours)} | ${write(theirs)}, ${beside} | ${ratio.toFixed(3)} | ${most}${ratio > most ? ', **missed**' : ''} |`;
}

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node}\n`);
console.log('| Measure | Ours | Beside | Ratio | At most |\n| --- | --- | --- | --- | --- |');
const folder = mkdtempSync(join(tmpdir(), 'mcp-ui-studio-bench-'));
try {
  for (const name of names) for (const row of await MEASURES[name](folder)) console.log(lineOf(row));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
