import { createStore, type StoreApi } from 'zustand';
import type { Submission, UserData } from '#shared/api/types.ts';
import { type ApiError, request, requestJson, toApiError } from '../backend/request.ts';
import { newUserId, savedUserId } from '../backend/user-id.ts';

/** The API's names for the React and the iframe preview. */
export type PreviewName = 'structured' | 'html';

export const PREVIEW_LABELS: Record<PreviewName, string> = { structured: 'React', html: 'iframe' };

export interface Session {
  userId: string;
  /** Oldest first. */
  submissions: Submission[];
  error?: ApiError;
  refresh(): Promise<void>;
  store(submission: {
    projectId: string;
    preview: PreviewName;
    form: string;
    tool: string;
    values: unknown;
  }): Promise<void>;
  startNew(): void;
}

/** What has been submitted in the previews, as the server keeps it for this browser. */
export function createSessionStore(): StoreApi<Session> {
  let latest = 0;

  const saved = savedUserId();
  const session = createStore<Session>((set, get) => ({
    userId: saved ?? newUserId(),
    submissions: [],

    async refresh() {
      const turn = ++latest;
      const outcome = await fetchSubmissions(get().userId);
      if (turn === latest) set(outcome);
    },
    async store(submission) {
      await request('/store-data', {
        body: { userId: get().userId, data: { kind: 'form-submit', ...submission } },
      });
      await get().refresh();
    },
    startNew() {
      latest++;
      set({ userId: newUserId(), submissions: [], error: undefined });
    },
  }));

  if (saved) session.getState().refresh();
  return session;
}

async function fetchSubmissions(userId: string): Promise<Partial<Session>> {
  try {
    const { data } = await requestJson<{ data: UserData }>(`/get-data/${encodeURIComponent(userId)}`);
    return { submissions: data.submissions, error: undefined };
  } catch (thrown) {
    const error = toApiError(thrown);
    return error.status === 404 ? { submissions: [], error: undefined } : { error };
  }
}
