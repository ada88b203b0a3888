import { randomUUID } from 'node:crypto';
import { storeRequest, submissionRequest } from '#shared/api/requests.ts';
import type { Submission } from '#shared/api/types.ts';
import type { JsonObject } from '#shared/json.ts';
import { parseInput } from '#shared/project/input-error.ts';
import { ApiError } from '../api-error.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

/** The routes that keep and return a user's blob and submissions. */
export function userDataRoutes({ users }: Services): Route[] {
  return [
    {
      method: 'post',
      path: '/store-data',
      allowance: 'store',
      async answer({ body }) {
        const { userId } = parseInput(storeRequest, body);
        // The parsed copy would lack a key named "__proto__", and data is kept as sent.
        const data: JsonObject = body.data;

        if (data.kind === 'form-submit') await users.addSubmission(userId, toSubmission(data));
        else await users.replaceBlob(userId, data);
        return { success: true };
      },
    },
    {
      method: 'get',
      path: '/get-data/:userId',
      allowance: 'studio',
      async answer({ params }) {
        const data = await users.get(String(params.userId));
        if (data) return { data };
        throw new ApiError({
          error: `Nothing is stored for "${params.userId}".`,
          code: 'NOT_FOUND',
          hint: 'Store something with POST /api/store-data first. It lasts until a restart or an eviction.',
        });
      },
    },
  ];
}

function toSubmission(data: JsonObject): Submission {
  const sent = parseInput(submissionRequest, data, ['data']);
  return {
    ...data,
    ...sent,
    id: sent.id ?? randomUUID(),
    receivedAt: sent.receivedAt ?? new Date().toISOString(),
  };
}
