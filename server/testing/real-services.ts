import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import pg from 'pg';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
/** PostgreSQL refuses to run as root. */
const NOBODY = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** A server of the test's own, on a free loopback port. It can be stopped and started again on that port. */
export interface Service {
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  remove(): Promise<void>;
}

function find(program: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES) : [];
  const folders = [
    ...versions.map((each) => join(DEBIAN_POSTGRES, each, 'bin')),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.map((folder) => join(folder, program)).find(existsSync) ?? '';
}

/** Tests that need these are skipped where they are not installed, unless REQUIRE_SERVICES is set. */
export const hasPostgres = Boolean(find('initdb') || process.env.REQUIRE_SERVICES);
export const hasRedis = Boolean(find('redis-server') || process.env.REQUIRE_SERVICES);

/** A new PostgreSQL cluster. `newDatabase` gives the URL of an empty database in it. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'postgres-'));
  chmodSync(folder, 0o777);
  const data = join(folder, 'data');
  const options = { ...NOBODY, cwd: folder };
  execFileSync(
    find('initdb'),
    ['-D', data, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'],
    options,
  );

  const port = await freePort();
  const args = ['-D', data, '-p', `${port}`, '-h', '127.0.0.1', '-k', '', '-F'];
  const service = await run(
    `postgres://test@127.0.0.1:${port}/postgres`,
    () => spawn(find('postgres'), args, options),
    /ready to accept/,
  );
  let count = 0;

  return {
    ...service,
    async newDatabase() {
      const name = `test${++count}`;
      const client = new pg.Client(service.url);
      await client.connect();
      await client.query(`create database ${name}`).finally(() => client.end());
      return service.url.replace(/postgres$/, name);
    },
    remove: () => service.remove().then(() => rmSync(folder, { recursive: true })),
  };
}

/** A new Redis, which keeps nothing on disk. */
export async function startRedis() {
  const port = await freePort();
  const args = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''];
  return run(
    `redis://127.0.0.1:${port}`,
    () => spawn(find('redis-server'), args, { cwd: tmpdir() }),
    /Ready to accept/,
  );
}

async function run(url: string, launch: () => ChildProcess, ready: RegExp): Promise<Service> {
  let child: ChildProcess | undefined;

  function start() {
    const started = launch();
    child = started;
    return new Promise<void>((resolve, reject) => {
      let printed = '';
      for (const stream of [started.stdout, started.stderr]) {
        stream?.on('data', (chunk) => {
          printed += chunk;
          if (ready.test(printed)) resolve();
        });
      }
      started
        .once('error', reject)
        .once('exit', () => reject(new Error(`${url} did not start:\n${printed}`)));
    });
  }

  async function stop() {
    if (!child || child.exitCode !== null || child.signalCode) return;
    child.kill('SIGINT');
    await once(child, 'exit');
  }

  await start();
  return { url, start, stop, remove: stop };
}

/** A loopback port that nothing listens on now. */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };
  await new Promise((resolve) => server.close(resolve));
  return port;
}
