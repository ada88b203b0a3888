import { existsSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { startStudio } from '../api/start.ts';
import { parsePort } from '../engine/transports/listen.ts';
import { closeOnSignal } from '../engine/transports/serve.ts';
import { type CommonFlags, settingsOf } from './settings-files.ts';

/** The default command: serves the studio, and prints its address. */
export async function runStudio({
  port,
  host,
  ...flags
}: CommonFlags & { port?: string; host?: string }): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();
  // Where memory is plentiful, V8 lets garbage grow to three times what is in use before it collects any.
  setFlagsFromString('--heap-growing-percent=10');
  // Its space for new objects would grow too, by tens of MB.
  setFlagsFromString('--semi-space-growth-factor=1');

  const studio = await startStudio({
    port: port === undefined ? undefined : parsePort(port),
    host,
    env: settingsOf(flags),
  });
  closeOnSignal(studio);
  if (/^.{1,15}$/.test(process.env.STUDIO_TOKEN ?? ''))
    console.error('Warning: a STUDIO_TOKEN of fewer than 16 characters can be guessed.');
  const forCommands = studio.launchLink
    ? `\nTo let it start MCP servers on this machine, open ${studio.launchLink}`
    : '';
  console.log(`MCP UI Studio is at ${studio.url}${forCommands}`);
}
