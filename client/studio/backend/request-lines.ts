import { ApiError, type RequestOptions, request, unreachable } from './request.ts';

/** Calls a route that reports its progress as lines of JSON, and gives its answer. Throws an `ApiError`. */
export async function requestWithProgress<Progress, Answer>(
  path: string,
  options: RequestOptions,
  onProgress: (progress: Progress) => void,
): Promise<Answer> {
  const response = await request(path, { ...options, accept: 'application/x-ndjson' });

  for await (const line of linesOf(response)) {
    const message = JSON.parse(line);
    if (message.progress) onProgress(message.progress);
    else if (message.code && message.error)
      throw new ApiError(message.error, message.status, message.hint, message);
    else return message;
  }
  throw unreachable();
}

async function* linesOf({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (;;) {
    const chunk = await reader?.read().catch(() => Promise.reject(unreachable()));
    if (!chunk || chunk.done) break;
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    yield* lines;
  }
  // An answer that came with no progress before it is plain JSON.
  if (rest) yield rest;
}
