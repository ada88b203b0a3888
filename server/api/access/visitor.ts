import { createHmac } from 'node:crypto';
import type { Request, Response } from 'express';
import { WORKSPACE_HEADER, WORKSPACE_KEY } from '#shared/api/session.ts';
import { ONE_WORKSPACE } from '../../store/migrations.ts';
import { ApiError } from '../api-error.ts';
import type { Settings } from '../settings.ts';
import { hashOf, isSame, newSecret } from './secrets.ts';

const COOKIES = { workspace: 'mcp-ui-workspace', pass: 'mcp-ui-sign-in' };
const DAY_MS = 86_400_000;
/** The longest that browsers allow. Each visit renews it. */
const WORKSPACE_MS = 400 * DAY_MS;
const SIGN_IN_MS = 30 * DAY_MS;

/** The token after "Bearer". */
export function bearerOf({ headers }: Request): string | undefined {
  return /^Bearer +(.+)$/i.exec(headers.authorization ?? '')?.[1];
}

/** Whether a request gets past the sign-in, if there is one. */
export function isSignedIn(request: Request, { token }: Settings): boolean {
  if (!token || isSame(bearerOf(request), token)) return true;
  const pass = cookieOf(request, COOKIES.pass);
  const until = Number.parseInt(pass ?? '', 10);
  return until > Date.now() && isSame(pass, passUntil(until, token));
}

/** The pass is signed with the token, so any instance can check it, and a new token signs everyone out. */
export function signIn(response: Response, token: string): void {
  setCookie(response, COOKIES.pass, passUntil(Date.now() + SIGN_IN_MS, token), SIGN_IN_MS);
}

/** Signs this browser out. It keeps its workspace. */
export function signOut(response: Response): void {
  response.clearCookie(COOKIES.pass);
}

/** The workspace that a request works in. Throws unless it is signed in. */
export function workspaceOf(request: Request, response: Response, settings: Settings): string {
  if (!isSignedIn(request, settings)) {
    response.set('WWW-Authenticate', 'Bearer');
    throw new ApiError({
      error: 'This studio asks for a sign-in.',
      code: 'UNAUTHORIZED',
      hint: 'Reload the page to sign in. A program sends "Authorization: Bearer <STUDIO_TOKEN>".',
    });
  }
  return settings.hasWorkspaces ? hashOf(workspaceKeyOf(request, response, settings)) : ONE_WORKSPACE;
}

/** Whoever holds a workspace's key owns it, and the server keeps only its hash. A new visitor is given one. */
export function workspaceKeyOf(request: Request, response: Response, { token }: Settings): string {
  const sent = request.get(WORKSPACE_HEADER);
  if (sent !== undefined) {
    if (WORKSPACE_KEY.test(sent)) return sent;
    throw new ApiError({
      error: `${WORKSPACE_HEADER} must be 32 to 128 letters, digits, "_" or "-".`,
      code: 'BAD_REQUEST',
      hint: "Copy the key from Workspace in the studio's top bar, or make up a random one.",
    });
  }

  const kept = cookieOf(request, COOKIES.workspace);
  if (kept && WORKSPACE_KEY.test(kept)) return kept;
  // A program with the token has no cookies, and must find its projects again.
  if (token && isSame(bearerOf(request), token)) return signed('workspace', token);

  response.locals.workspaceKey ??= keepWorkspace(response, newSecret());
  return response.locals.workspaceKey;
}

/** Has the browser hold on to a workspace's key. */
export function keepWorkspace(response: Response, key: string): string {
  // This takes the place of one that was made for the same request.
  response.removeHeader('Set-Cookie');
  setCookie(response, COOKIES.workspace, key, WORKSPACE_MS);
  return key;
}

function passUntil(time: number, token: string): string {
  return `${time}.${signed(String(time), token)}`;
}

function signed(text: string, token: string): string {
  return createHmac('sha256', token).update(text).digest('base64url');
}

function setCookie(response: Response, name: string, value: string, maxAge: number): void {
  const secure = response.req.secure || response.req.headers.origin?.startsWith('https:');
  response.cookie(name, value, { httpOnly: true, sameSite: 'lax', secure, maxAge });
}

/** Ours hold nothing that needs decoding. */
function cookieOf({ headers }: Request, name: string): string | undefined {
  return headers.cookie
    ?.split(/; */)
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);
}
