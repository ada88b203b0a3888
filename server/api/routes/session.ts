import type { Request, Response } from 'express';
import { z } from 'zod';
import { type LiveKey, type StudioSession, WORKSPACE_KEY } from '#shared/api/session.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { hashOf, isSame, newSecret } from '../access/secrets.ts';
import { isSignedIn, keepWorkspace, signIn, signOut, workspaceKeyOf } from '../access/visitor.ts';
import { ApiError } from '../api-error.ts';
import { existingId, projectIdIn } from '../find-project.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

export const signInRequest = z.object({ token: z.string().max(1000) });
export const workspaceRequest = z.object({
  key: z.string().trim().regex(WORKSPACE_KEY, 'This is not a workspace key'),
});

/** The routes that sign in, move between workspaces, and make and revoke the keys of live endpoints. */
export function sessionRoutes(services: Services): Route[] {
  const { settings, projects } = services;
  const { token, hasWorkspaces } = settings;

  function session(request: Request, response: Response): StudioSession {
    const isIn = isSignedIn(request, settings);
    if (isIn && hasWorkspaces) keepWorkspace(response, workspaceKeyOf(request, response, settings));
    return {
      mode: settings.isLocal ? 'local' : 'hosted',
      signIn: token ? (isIn ? 'done' : 'needed') : 'none',
      workspace: hasWorkspaces ? 'private' : 'shared',
      liveKeys: settings.needsLiveKeys,
      storage: settings.storage,
      maxRequestBytes: settings.maxRequestBytes,
    };
  }

  function enter({ body }: Request, response: Response) {
    const sent = parseInput(signInRequest, body).token.trim();
    if (token && !isSame(sent, token)) {
      throw new ApiError({
        error: 'That is not the token of this studio.',
        code: 'UNAUTHORIZED',
        hint: 'Ask whoever runs it for STUDIO_TOKEN.',
      });
    }
    if (token) signIn(response, token);
    return { success: true };
  }

  function leave(_request: Request, response: Response) {
    signOut(response);
    return { success: true };
  }

  function workspace(request: Request, response: Response) {
    if (!hasWorkspaces)
      throw new ApiError({
        error: 'This studio has one workspace.',
        code: 'NOT_FOUND',
        hint: 'It needs no key.',
      });
    if (request.method === 'GET') return { key: workspaceKeyOf(request, response, settings) };
    return { key: keepWorkspace(response, parseInput(workspaceRequest, request.body).key) };
  }

  async function liveKey(request: Request): Promise<LiveKey> {
    const id = await existingId(projectIdIn(request), services);
    if (request.method === 'GET') {
      const state = await projects.liveKeyState(id);
      return { hasKey: state === 'set', ...(state === 'revoked' && { revoked: true }) };
    }

    const key = request.method === 'POST' ? newSecret() : undefined;
    await projects.setLiveKey(id, key && hashOf(key));
    return { hasKey: key !== undefined, key };
  }

  return [
    { method: 'get', path: '/session', allowance: 'studio', isOpen: true, answer: session },
    { method: 'post', path: '/session', allowance: 'signIn', isOpen: true, answer: enter },
    { method: 'delete', path: '/session', allowance: 'studio', isOpen: true, answer: leave },
    { method: 'get', path: '/workspace', allowance: 'studio', answer: workspace },
    { method: 'put', path: '/workspace', allowance: 'studio', answer: workspace },
    { method: 'get', path: '/projects/:id/key', allowance: 'studio', answer: liveKey },
    { method: 'post', path: '/projects/:id/key', allowance: 'studio', body: 'none', answer: liveKey },
    { method: 'delete', path: '/projects/:id/key', allowance: 'studio', answer: liveKey },
  ];
}
