/** A program names its workspace by this header, as a browser does by a cookie. */
export const WORKSPACE_HEADER = 'X-Workspace-Key';

/** The form of a key that the studio makes. A longer one, chosen by a program, will do too. */
export const WORKSPACE_KEY = /^[\w-]{32,128}$/;

/** What `GET /api/session` answers: how this studio is run, and whether the caller may use it. */
export interface StudioSession {
  mode: 'local' | 'hosted';
  signIn: 'none' | 'needed' | 'done';
  /** `private` to each visitor, or one that is `shared` by all. */
  workspace: 'private' | 'shared';
  /** Whether a live endpoint needs its key. */
  liveKeys: boolean;
  /** Where projects are kept. It is the `browser` on Vercel with no database. */
  storage: 'server' | 'browser';
  /** The largest request that the platform in front lets through, if it has a limit. */
  maxRequestBytes?: number;
}

/** What the routes at `/api/projects/:id/key` answer. The key is told only once, when it is made. */
export interface LiveKey {
  hasKey: boolean;
  /** From `GET`, when it had one. Another is then made only on request. */
  revoked?: boolean;
  key?: string;
}
