// Goes past each limit of docs/limits.md in the built studio and an export, under a cap on memory and time.
// An argument chooses the trials whose names contain it.

import { EXPORT_CALLS, EXPORT_REQUESTS } from './limits/calls.ts';
import { runSeries } from './limits/capped.ts';
import { FILES } from './limits/files.ts';
import { REQUESTS } from './limits/requests.ts';
import { storeSeries } from './limits/stores.ts';

const [only = ''] = process.argv.slice(2);
const chosen = [REQUESTS, EXPORT_REQUESTS, EXPORT_CALLS, ...FILES, storeSeries()].filter(({ trials }) =>
  trials.some(({ name }) => name.includes(only)),
);

if (process.platform !== 'linux') {
  console.log('Skipped the limits: their memory and time are read from /proc, which only Linux has.');
} else if (chosen.length === 0) {
  throw new Error(`No trial has "${only}" in its name.`);
} else {
  console.log('The peak memory of the server so far, and its processor time for each trial:');
  for (const series of chosen) if (!(await runSeries(series))) process.exitCode = 1;
}
