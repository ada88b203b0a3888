import { resolve } from 'node:path';
import { CALL_LIMITS, LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import { type ModelSettings, readModelSettings } from '../ai/endpoint.ts';
import { printedName, urlHost } from '../engine/transports/listen.ts';
import type { ComponentBounds } from '../store/component-store.ts';
import type { UserBounds } from '../store/user-store.ts';
import { newSecret } from './access/secrets.ts';
import { hostnameOf } from './guards/allow-list.ts';

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];
const VERCEL_REQUEST_BYTES = 4_500_000;
const VERCEL_HOSTS = ['VERCEL_URL', 'VERCEL_BRANCH_URL', 'VERCEL_PROJECT_PRODUCTION_URL'];

/** The most that a route reads. A `table` or a `projectFile` is bytes, and the others are JSON. */
export const BODY_BYTES = {
  standard: CALL_LIMITS.bodyBytes,
  project: CALL_LIMITS.projectBodyBytes,
  table: LIMITS.fileBytes,
  projectFile: CALL_LIMITS.projectFileBytes,
} as const;

/** Each allowance of requests per minute, and the variable that sets it. */
export const ALLOWANCE_VARIABLES = {
  generate: 'MCP_RATE_LIMIT_GENERATE_PER_MIN',
  store: 'MCP_RATE_LIMIT_STORE_PER_MIN',
  suggest: 'MCP_RATE_LIMIT_SUGGEST_PER_MIN',
  studio: 'MCP_RATE_LIMIT_STUDIO_PER_MIN',
  signIn: 'MCP_RATE_LIMIT_SIGN_IN_PER_MIN',
} as const;

export type Allowance = keyof typeof ALLOWANCE_VARIABLES;

export interface Settings {
  host: string;
  port: number;
  /** Whether only this machine can reach it. */
  isLocal: boolean;
  /** Puts a sign-in in front. */
  token?: string;
  /** Whether each visitor has a workspace of their own. */
  hasWorkspaces: boolean;
  needsLiveKeys: boolean;
  /** Express's "trust proxy": how many proxies are in front, or their addresses. */
  trustProxy: number | string[];
  databaseUrl?: string;
  redisUrl?: string;
  /** Where projects are kept. A Vercel function has no disk to keep them on. */
  storage: 'server' | 'browser';
  /** The largest request that the platform in front lets through. */
  maxRequestBytes?: number;
  /** In the printed link. Whoever has it started this studio, and may have it start commands. */
  launchToken: string;
  /** Where the connections that the user allows find their variables. */
  env: NodeJS.ProcessEnv;
  models: ModelSettings;
  /** The folder of the database. */
  dataDir: string;
  /** The names that a request's Host and Origin may carry, on any port. */
  allowedHosts: ReadonlySet<string>;
  maxHtmlBytes: number;
  maxOpenRequests: number;
  components: ComponentBounds;
  users: UserBounds;
  perMinute: Record<Allowance, number>;
}

/** Reads the environment. Throws an error that names the variable, if one is wrong. */
export function readSettings(env: NodeJS.ProcessEnv, given: { port?: number; host?: string } = {}): Settings {
  const variable = (name: string, fallback: number, min = 1, max = 1_000_000) =>
    wholeNumber(name, env[name]?.trim() || String(fallback), min, max);
  const allowance = (name: Allowance, fallback: number) =>
    variable(ALLOWANCE_VARIABLES[name], fallback, 1, 1_000_000_000);
  const host = given.host?.replace(/^\[(.*)\]$/, '$1') || '127.0.0.1';
  const databaseUrl = urlIn(env, 'DATABASE_URL', 'postgres', 'postgresql');

  return {
    host,
    port:
      given.port === undefined
        ? variable('PORT', 3001, 0, 65_535)
        : wholeNumber('The port', String(given.port), 0, 65_535),
    ...accessOf(env, host),
    databaseUrl,
    storage: env.VERCEL && !databaseUrl ? 'browser' : 'server',
    maxRequestBytes: env.VERCEL ? VERCEL_REQUEST_BYTES : undefined,
    redisUrl: urlIn(env, 'REDIS_URL', 'redis', 'rediss'),
    launchToken: newSecret(),
    env,
    models: readModelSettings(env),
    dataDir: resolve(env.STUDIO_DATA_DIR?.trim() || '.studio-data'),
    allowedHosts: new Set([
      ...LOOPBACK_NAMES,
      printedName(host),
      ...listedHosts(['STUDIO_ALLOWED_HOSTS', ...VERCEL_HOSTS].map((name) => env[name]).join()),
    ]),
    maxHtmlBytes: variable('MCP_MAX_HTML_BYTES', 786_432, 1024, 10_000_000),
    maxOpenRequests: variable('MCP_MAX_OPEN_REQUESTS', PROCESS_LIMITS.openRequests),
    components: {
      maxCount: variable('MCP_MAX_UI_COMPONENTS', 2000),
      maxBytes: PROCESS_LIMITS.componentBytes,
    },
    users: {
      maxUsers: variable('MCP_MAX_USER_DATA_KEYS', 500),
      maxSubmissions: variable('MCP_MAX_SUBMISSIONS_PER_USER', 50),
      maxBytes: PROCESS_LIMITS.userBytes,
      maxHistoryBytes: PROCESS_LIMITS.historyBytes,
    },
    perMinute: {
      generate: allowance('generate', 45),
      store: allowance('store', 180),
      suggest: allowance('suggest', 60),
      // A held key repeats about 1800 times a minute.
      studio: allowance('studio', 6000),
      signIn: allowance('signIn', 10),
    },
  };
}

function accessOf(
  env: NodeJS.ProcessEnv,
  host: string,
): Pick<Settings, 'isLocal' | 'token' | 'hasWorkspaces' | 'needsLiveKeys' | 'trustProxy'> {
  const proxies = env.STUDIO_TRUST_PROXY?.trim() || (env.VERCEL ? '1' : '0');
  const trustProxy = /^\d+$/.test(proxies) ? Number(proxies) : proxies.split(/[\s,]+/);
  // Behind a proxy, anyone may reach loopback.
  const isLocal =
    LOOPBACK_NAMES.includes(urlHost(host)) && !env.STUDIO_ALLOWED_HOSTS?.trim() && !trustProxy && !env.VERCEL;

  const token = env.STUDIO_TOKEN?.trim() || undefined;
  const isShared = /^(1|true)$/i.test(env.STUDIO_SHARED_WORKSPACE?.trim() ?? '');
  if (isShared && !token)
    throw new Error('STUDIO_SHARED_WORKSPACE needs STUDIO_TOKEN, or anyone could change every project.');

  return {
    isLocal,
    token,
    trustProxy,
    hasWorkspaces: !isLocal && !isShared,
    needsLiveKeys: !isLocal || Boolean(token),
  };
}

/** The value stays out of the error, since it may hold a password. */
function urlIn(env: NodeJS.ProcessEnv, name: string, ...schemes: string[]): string | undefined {
  const url = env[name]?.trim();
  if (!url) return undefined;
  if (URL.canParse(url) && schemes.includes(new URL(url).protocol.slice(0, -1))) return url;
  throw new Error(
    `${name} must be a URL that starts with ${schemes[0]}://. Unset it if it is another program's.`,
  );
}

function wholeNumber(name: string, text: string, min: number, max: number): number {
  const value = Number(text);
  if (/^\d+$/.test(text) && value >= min && value <= max) return value;
  throw new Error(`${name} must be a whole number from ${min} to ${max}, but it is "${text}".`);
}

function listedHosts(list: string): string[] {
  const entries = list.split(/[\s,]+/).filter(Boolean);
  return entries.map((entry) => {
    const name = hostnameOf(urlHost(entry));
    if (name) return name;
    throw new Error(`STUDIO_ALLOWED_HOSTS takes names such as studio.example.com, but it holds "${entry}".`);
  });
}
