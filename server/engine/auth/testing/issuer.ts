import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { loopback } from '../../http/testing/loopback.ts';

export const AUDIENCE = 'https://tools.example/mcp';

/** An authorization server on loopback, until the test ends. It publishes what OpenID Connect asks for. */
export async function startIssuer() {
  const pairs = [await generateKeyPair('ES256'), await generateKeyPair('ES256')];
  const keys = await Promise.all(
    pairs.map(async ({ publicKey }, n) => ({ ...(await exportJWK(publicKey)), kid: `k${n}` })),
  );
  const state = { isDown: false };
  const { url, requests } = await loopback((response, request) => {
    const body = {
      '/realm/.well-known/openid-configuration': { issuer, jwks_uri: `${url}/keys` },
      '/keys': { keys },
    }[request.url];
    response.writeHead(state.isDown ? 502 : body ? 200 : 404).end(state.isDown ? '' : JSON.stringify(body));
  });
  const issuer = `${url}/realm`;

  function token(claims = {}, header = {}, key: CryptoKey | Uint8Array = pairs[1].privateKey) {
    const exp = Math.floor(Date.now() / 1000) + 600;
    return new SignJWT({ iss: issuer, aud: AUDIENCE, sub: 'user-1', client_id: 'app', exp, ...claims })
      .setProtectedHeader({ alg: 'ES256', kid: 'k1', ...header })
      .sign(key);
  }
  return { url, token, state, requests, env: { MCP_OAUTH_ISSUER: issuer, MCP_OAUTH_AUDIENCE: AUDIENCE } };
}
