import { getAt } from '#shared/bindings/path.ts';
import { toText } from '#shared/json.ts';
import type { Endpoint } from './model.ts';

const FAILURES = {
  MODEL_KEY: ['The provider did not accept the key.', 'Check the key, and that it belongs to this provider.'],
  MODEL_BILLING: ['The account has no credit left.', 'Add credit with the provider, then try again.'],
  MODEL_UNKNOWN: [
    'The provider has no such model, or the address is wrong.',
    "Check the model's name and the address.",
  ],
  MODEL_RATE_LIMIT: ["The provider's rate limit is used up.", 'Wait a moment, then try again.'],
  MODEL_OVERLOADED: ['The provider is overloaded.', 'Try again shortly.'],
  MODEL_FAILED: ['The provider had an error of its own.', 'Try again shortly.'],
  MODEL_REJECTED: ['The provider rejected the request.', 'Try another model, or select a smaller part.'],
  MODEL_UNREACHABLE: [
    'The model could not be reached.',
    'Check the network and the address, and that a local model is running.',
  ],
  MODEL_REFUSED: ['The model declined this request.', 'Put it another way.'],
  MODEL_TRUNCATED: ["The reply ran past the model's length limit.", 'Ask for less at a time.'],
  MODEL_STALLED: [
    'The model went silent.',
    'Try again. A slow local model may need a higher STUDIO_MODEL_IDLE_SECONDS.',
  ],
  MODEL_CUT: ['The connection broke before the reply was complete.', 'Try again.'],
  MODEL_UNUSABLE: ['The model gave nothing that could be used.', 'Put it another way, or try another model.'],
} as const;

export type Failure = keyof typeof FAILURES;

const BY_STATUS: Record<string, Failure> = {
  401: 'MODEL_KEY',
  402: 'MODEL_BILLING',
  403: 'MODEL_KEY',
  404: 'MODEL_UNKNOWN',
  429: 'MODEL_RATE_LIMIT',
  503: 'MODEL_OVERLOADED',
  529: 'MODEL_OVERLOADED',
};

/** An error in the middle of a stream has no status, and OpenAI reports no credit as a rate limit. */
const BY_TYPE: Record<string, Failure> = {
  overloaded_error: 'MODEL_OVERLOADED',
  rate_limit_error: 'MODEL_RATE_LIMIT',
  insufficient_quota: 'MODEL_BILLING',
};

/** Why a model gave no result, in plain words. It holds nothing of the request, so it is safe to log. */
export class ModelError extends Error {
  readonly code: Failure;
  readonly hint: string;

  constructor(code: Failure, detail = '') {
    const [message, hint] = FAILURES[code];
    super(`${message} ${detail}`.trim());
    this.name = 'ModelError';
    this.code = code;
    this.hint = hint;
  }
}

/** The error for a reply that was whole, but gave nothing to keep. */
export function unusable({ words, reasons: [reason] }: { words: string; reasons: string[] }): ModelError {
  return new ModelError(
    'MODEL_UNUSABLE',
    reason ? `The last fault was: ${reason}` : words && `It said: ${words}`,
  );
}

/** What either SDK threw, as a `ModelError`. `hasAnswered` says whether a reply had begun. */
export function toModelError(error: unknown, { apiKey }: Endpoint, hasAnswered: boolean): ModelError {
  if (error instanceof ModelError) return error;

  const status = Number(Reflect.get(Object(error), 'status'));
  const body: unknown = Reflect.get(Object(error), 'error');
  const reported = getAt(body, ['error']) ?? body;
  if (!status && !reported) return new ModelError(hasAnswered ? 'MODEL_CUT' : 'MODEL_UNREACHABLE');

  const type = toText(getAt(reported, ['type']));
  const known = Object.hasOwn(BY_TYPE, type) ? BY_TYPE[type] : BY_STATUS[status];
  if (known) return new ModelError(known);

  // Some providers quote the key in their message.
  const said = toText(getAt(reported, ['message']));
  const safe = (apiKey ? said.replaceAll(apiKey, '[key]') : said).slice(0, 300);
  return new ModelError(status < 500 ? 'MODEL_REJECTED' : 'MODEL_FAILED', safe && `It said: ${safe}`);
}
