import type { ApiErrorBody, ApiErrorCode } from '#shared/api/types.ts';

const STATUS: Record<ApiErrorCode, number> = {
  INVALID_INPUT: 400,
  INVALID_JSON: 400,
  BAD_REQUEST: 400,
  NOT_UNDERSTOOD: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN_HOST: 403,
  FORBIDDEN_ORIGIN: 403,
  NOT_ALLOWED: 403,
  LAUNCH_TOKEN: 403,
  UPSTREAM: 502,
  NOT_FOUND: 404,
  METHOD_NOT_ALLOWED: 405,
  CONFLICT: 409,
  ROWS_NEEDED: 409,
  BODY_TOO_LARGE: 413,
  HTML_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  RATE_LIMIT: 429,
  INTERNAL: 500,
  NO_DATABASE: 501,
  BUSY: 503,
  NOT_BUILT: 503,
  STORAGE: 503,
};

/** A refusal whose body is sent as it is. Each says what to do about it. */
export class ApiError extends Error {
  readonly status: number;
  readonly body: ApiErrorBody;

  constructor(body: ApiErrorBody & { hint: string }, status = STATUS[body.code] ?? 502) {
    super(body.error);
    this.name = 'ApiError';
    this.status = status;
    this.body = body;
  }
}
