import type { IncomingMessage } from 'node:http';
import {
  localhostAllowedHostnames,
  validateHostHeader,
  validateOriginHeader,
} from '@modelcontextprotocol/server';
import type { HttpSettings } from './http-settings.ts';
import { Refusal } from './refusal.ts';

/** Each throws a `Refusal`. Together they keep a web page from calling the server through its visitor's browser. */
export type OriginChecks = Record<'host' | 'origin', (request: IncomingMessage) => void>;

/** Passes the names of loopback, and those of the settings. */
export function originChecks({ allowedHosts, takesHost }: HttpSettings): OriginChecks {
  const names = [...localhostAllowedHostnames(), ...allowedHosts];
  const refusal = (why: string) =>
    new Refusal(
      403,
      'FORBIDDEN',
      `${why.slice(0, 300)}. If that name is yours, add it to MCP_ALLOWED_HOSTS.`,
    );

  return {
    host({ headers }) {
      const checked = validateHostHeader(headers.host, names);
      if (!checked.ok && !(checked.hostname && takesHost?.(checked.hostname))) throw refusal(checked.message);
    },
    origin({ headers }) {
      const checked = validateOriginHeader(headers.origin, names);
      if (!checked.ok && headers.origin !== `https://${headers.host}`) throw refusal(checked.message);
    },
  };
}
