import { CALL_LIMITS, PROCESS_LIMITS } from '#shared/limits.ts';
import { type AuthSettings, readAuthSettings } from '../auth/settings.ts';
import type { Run } from '../run/run.ts';
import { countIn, isOn } from '../run/variables.ts';

const USUAL_PER_MINUTE = 6000;
const USUAL_BODY_BYTES = CALL_LIMITS.mcpBodyBytes;

export interface HttpSettings extends AuthSettings {
  /** Names that Host and Origin may carry, besides those of loopback. */
  allowedHosts: string[];
  /** Whether a Host that is not among them passes all the same. */
  takesHost?(name: string): boolean;
  /** Whether anyone who can reach it may call it. */
  allowUnauthenticated: boolean;
  /** Zero for no limit. */
  perMinute: number;
  mostBodyBytes: number;
  mostOpenRequests: number;
  proxies: number;
}

/** Reads the variables of a server over HTTP. `isLocal` says that only this machine can reach it. */
export function readHttpSettings(
  { env, auth: mode }: Pick<Run, 'env' | 'auth'>,
  isLocal: boolean,
): HttpSettings {
  const auth = readAuthSettings(mode, env);
  const audience = auth.oauth?.audience ?? '';
  const hosts = [
    ...(env.MCP_ALLOWED_HOSTS?.match(/[^\s,]+/g) ?? []).map(allowedName),
    /^https?:/i.test(audience) && URL.canParse(audience) && new URL(audience).hostname,
    env.FLY_APP_NAME && `${env.FLY_APP_NAME}.fly.dev`,
  ];
  const isPrivate = isLocal && !auth.apiKey && !auth.oauth;

  return {
    ...auth,
    allowedHosts: hosts.flatMap((name) => (name ? name.toLowerCase() : [])),
    allowUnauthenticated: isOn(env, 'MCP_ALLOW_UNAUTHENTICATED'),
    perMinute: countIn(env, 'MCP_RATE_LIMIT_PER_MIN') ?? (isPrivate ? 0 : USUAL_PER_MINUTE),
    mostBodyBytes: countIn(env, 'MCP_MAX_BODY_BYTES', 1) ?? USUAL_BODY_BYTES,
    mostOpenRequests: countIn(env, 'MCP_MAX_OPEN_REQUESTS', 1) ?? PROCESS_LIMITS.openRequests,
    proxies: countIn(env, 'MCP_TRUST_PROXY') ?? 0,
  };
}

/** Only names are compared, so an entry that was pasted as an address, or with a port, stands for its name. */
function allowedName(entry: string): string {
  const address = entry.includes('://') ? entry : `http://${entry}`;
  if (URL.canParse(address) && !entry.includes('*')) return new URL(address).hostname;
  throw new Error(
    `MCP_ALLOWED_HOSTS takes whole host names, such as tools.example.com, but it has "${entry}".`,
  );
}
