export type AuthMode = 'none' | 'key' | 'oauth';

export interface OAuthSettings {
  issuer: string;
  audience: string;
  jwksUrl?: string;
}

/** What a caller may show. With neither, nothing is asked. */
export interface AuthSettings {
  apiKey?: string;
  oauth?: OAuthSettings;
}

const OAUTH_NEEDS = ['MCP_OAUTH_ISSUER', 'MCP_OAUTH_AUDIENCE'];

/** The variables that authentication needs, and that are not set. Half an OAuth setup is never taken for none. */
export function missingAuthVariables(mode: AuthMode | undefined, env: NodeJS.ProcessEnv): string[] {
  const usesOAuth = mode === 'oauth' || (!mode && mentionsOAuth(env));
  // A key of only spaces could not be sent, and would lock everyone out.
  const usesKey = mode === 'key' || Boolean(env.MCP_API_KEY);
  const needed = [...(usesOAuth ? OAUTH_NEEDS : []), ...(usesKey ? ['MCP_API_KEY'] : [])];
  return needed.filter((name) => !env[name]?.trim());
}

/** A variable that is set is enforced, or else stops the start. It is never ignored. */
export function readAuthSettings(mode: AuthMode | undefined, env: NodeJS.ProcessEnv): AuthSettings {
  const apiKey = env.MCP_API_KEY || undefined;
  if (!mentionsOAuth(env)) return { apiKey };
  if (mode && mode !== 'oauth')
    throw new Error(
      'An MCP_OAUTH_ variable is set, but this server was exported without OAuth. Unset it, or export again with OAuth.',
    );

  const [issuer = '', audience = ''] = OAUTH_NEEDS.map((name) => env[name]?.trim());
  return { apiKey, oauth: { issuer, audience, jwksUrl: env.MCP_OAUTH_JWKS_URL?.trim() || undefined } };
}

function mentionsOAuth(env: NodeJS.ProcessEnv): boolean {
  return [...OAUTH_NEEDS, 'MCP_OAUTH_JWKS_URL'].some((name) => env[name]?.trim());
}
