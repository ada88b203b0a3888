import { existsSync } from 'node:fs';
import { startStudio } from '../api/start.ts';
import { parsePort } from '../engine/transports/listen.ts';
import { closeOnSignal } from '../engine/transports/serve.ts';

/** The default command: serves the studio, and prints its address. */
export async function runStudio({ port, host }: { port?: string; host?: string }): Promise<void> {
  if (existsSync('.env')) process.loadEnvFile();

  const studio = await startStudio({
    port: port === undefined ? undefined : parsePort(port),
    host,
    env: process.env,
  });
  closeOnSignal(studio);
  console.log(`MCP UI Studio is at ${studio.url}`);
}
