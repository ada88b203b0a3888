import type { JsonObject } from '../json.ts';
import type { Issue } from '../project/input-error.ts';
import type { View, ViewKind } from '../project/schema.ts';
import type { SavedProject } from './projects.ts';
import type { Usage } from './turns.ts';

/** What the generate routes answer: an MCP resource, and the same view as JSON. */
export interface Generated {
  type: 'resource';
  /** `_meta` is what the view asks of its host, such as the sites of its images. */
  resource: { uri: string; mimeType: string; text: string; _meta: Record<string, unknown> };
  structured: { schemaVersion: 1; kind: ViewKind; id: string; config: View };
}

/** What `POST /api/ai/generate` answers. */
export interface Planned extends Generated {
  /** `offline`, or the model's id. */
  planner: string;
  /** The parts of the description that nothing was made from. */
  unused: string[];
  /** What the planner assumed. */
  notes: string[];
  /** A model's tokens. */
  usage?: Usage;
}

/** What `GET /api/component-info/:id` holds under `info`. */
export interface ComponentInfo {
  id: string;
  kind: ViewKind;
  title: string;
  userId: string;
  uri: string;
  /** The size of its HTML. */
  bytes: number;
  createdAt: string;
  config: View;
}

/** What `POST /api/preview/resource` answers. */
export interface PreviewResource {
  html: string;
  bytes: number;
}

export interface Health {
  status: 'ok';
  mcp: {
    uiComponents: number;
    userDataKeys: number;
    submissions: number;
    maxUiComponents: number;
    maxUserDataKeys: number;
    maxSubmissionsPerUser: number;
    maxHtmlBytes: number;
    rateLimitsPerMin: { generate: number; store: number; suggest: number };
  };
}

/** One entry of a user's history: the `data` that was sent, with an `id` and `receivedAt` unless it had them. */
export interface Submission {
  kind: 'form-submit';
  /** The React preview is `structured`, and the iframe is `html`. */
  preview?: 'structured' | 'html';
  id: string | number;
  receivedAt: string | number;
  [key: string]: unknown;
}

/** What `GET /api/get-data/:userId` holds under `data`: the user's blob, and their history, oldest first. */
export type UserData = JsonObject & { submissions: Submission[] };

export type ApiErrorCode =
  | 'INVALID_INPUT'
  | 'INVALID_JSON'
  | 'BAD_REQUEST'
  | 'NOT_UNDERSTOOD'
  | 'UNAUTHORIZED'
  | 'FORBIDDEN_HOST'
  | 'FORBIDDEN_ORIGIN'
  | 'NOT_ALLOWED'
  | 'LAUNCH_TOKEN'
  | 'UPSTREAM'
  | 'NOT_FOUND'
  | 'METHOD_NOT_ALLOWED'
  | 'CONFLICT'
  | 'BODY_TOO_LARGE'
  | 'HTML_TOO_LARGE'
  | 'UNSUPPORTED_MEDIA_TYPE'
  | 'RATE_LIMIT'
  | 'BUSY'
  | 'NOT_BUILT'
  | 'STORAGE'
  | 'NO_DATABASE'
  | 'ROWS_NEEDED'
  | 'INTERNAL'
  /** Why a model gave no result. */
  | `MODEL_${string}`;

export interface ApiErrorBody {
  error: string;
  code: ApiErrorCode;
  /** What to do about it. */
  hint?: string;
  issues?: Issue[];
  limitBytes?: number;
  bytes?: number;
  /** With `NOT_UNDERSTOOD`: descriptions that the planner can read. */
  examples?: string[];
  /** With `CONFLICT`: the project as it is stored. */
  current?: SavedProject;
  /** With `ROWS_NEEDED`: the datasets to send. */
  keys?: string[];
}
