// What each provider's service accepts, and how it streams, as their SDKs and docs describe it.

export const FAKE_KEY = 'sk-fake-0123456789';
const SIGNATURE = 'c2lnbmVk';

export type Stop = 'end' | 'refusal' | 'length';
type Refusal = [status: number, type: string, message: string];

const CLAUDE_KEYS =
  /^(model|max_tokens|messages|system|stream|output_config|cache_control|metadata|stop_sequences|tools)$/;

const sse = (data, named = false) =>
  `${named ? `event: ${data.type}\n` : ''}data: ${JSON.stringify(data)}\n\n`;
const tokensIn = (value) => Math.ceil(JSON.stringify(value ?? '').length / 4);

export const anthropic = {
  path: '/v1/messages',
  errorBody: (type: string, message: string) => ({
    type: 'error',
    error: { type, message },
    request_id: 'req_1',
  }),

  refusal(body, headers): Refusal | undefined {
    if (headers.authorization !== `Bearer ${FAKE_KEY}`) return [401, 'authentication_error', 'invalid key'];
    if (!/^claude-(sonnet|opus|haiku)-[45]/.test(body.model))
      return [404, 'not_found_error', `model: ${body.model}`];

    const blocks = body.messages.flatMap(({ content }) =>
      typeof content === 'string' ? { type: 'text', text: content } : content,
    );
    const faults = {
      'anthropic-version: header is required': !headers['anthropic-version'],
      'max_tokens: must be from 1 to 128000': !(body.max_tokens >= 1 && body.max_tokens <= 128_000),
      // This covers temperature, top_p, top_k, a forced tool_choice and disabled thinking.
      'a parameter is not supported by this model': Object.keys(body).some((key) => !CLAUDE_KEYS.test(key)),
      'prefill is not supported': body.messages.at(-1)?.role !== 'user',
      'messages: unexpected role': body.messages.some(({ role }) => role !== 'user' && role !== 'assistant'),
      'text content blocks must be non-empty': blocks.some(
        ({ type, text }) => type === 'text' && !text.trim(),
      ),
      'text blocks take no extra fields': blocks.some(
        (block) =>
          block.type === 'text' &&
          Object.keys(block).some((key) => !/^(type|text|citations|cache_control)$/.test(key)),
      ),
      'thinking blocks cannot be modified': blocks.some(
        ({ type, signature }) => type === 'thinking' && signature !== SIGNATURE,
      ),
      'at most 4 blocks with cache_control': JSON.stringify(body).split('"cache_control"').length > 5,
    };
    const [message] = Object.entries(faults).find(([, holds]) => holds) ?? [];
    return message ? [400, 'invalid_request_error', message] : undefined;
  },

  open(body, isCached: boolean): string[] {
    const prefix = body.system?.at?.(-1)?.cache_control ? tokensIn(body.system) : 0;
    const usage = {
      input_tokens: tokensIn(body.messages) + (prefix ? 0 : tokensIn(body.system)),
      cache_creation_input_tokens: isCached ? 0 : prefix,
      cache_read_input_tokens: isCached ? prefix : 0,
      output_tokens: 1,
    };
    const message = {
      id: 'msg_1',
      type: 'message',
      role: 'assistant',
      model: body.model,
      content: [],
      stop_reason: null,
      usage,
    };
    return [
      { type: 'message_start', message },
      {
        type: 'content_block_start',
        index: 0,
        content_block: { type: 'thinking', thinking: '', signature: '' },
      },
      { type: 'content_block_delta', index: 0, delta: { type: 'signature_delta', signature: SIGNATURE } },
      { type: 'content_block_stop', index: 0 },
      { type: 'content_block_start', index: 1, content_block: { type: 'text', text: '' } },
    ].map((event) => sse(event, true));
  },
  ping: sse({ type: 'ping' }, true),
  text: (text: string) =>
    sse({ type: 'content_block_delta', index: 1, delta: { type: 'text_delta', text } }, true),
  overload: sse({ type: 'error', error: { type: 'overloaded_error', message: 'Overloaded' } }, true),

  close(_body, stop: Stop, text: string): string[] {
    const delta = { stop_reason: { end: 'end_turn', refusal: 'refusal', length: 'max_tokens' }[stop] };
    return [
      { type: 'content_block_stop', index: 1 },
      { type: 'message_delta', delta, usage: { output_tokens: tokensIn(text) } },
      { type: 'message_stop' },
    ].map((event) => sse(event, true));
  },
};

const chunk = (choices: object[], more = {}) =>
  sse({ id: 'c1', object: 'chat.completion.chunk', created: 1, model: 'fake', choices, ...more });

export const openai = {
  path: '/v1/chat/completions',
  errorBody: (type: string, message: string) => ({ error: { type, message, param: null, code: null } }),

  /** With no Authorization at all it answers, as a local server does. */
  refusal(body, { authorization }): Refusal | undefined {
    if (authorization && authorization !== `Bearer ${FAKE_KEY}`)
      return [401, 'invalid_request_error', `Incorrect API key provided: ${authorization.slice(7)}`];
    if (body.model !== 'fake-model')
      return [404, 'invalid_request_error', `The model ${body.model} does not exist`];

    const stray = Object.keys(body).find(
      (key) => !/^(model|messages|stream|stream_options|max_completion_tokens)$/.test(key),
    );
    const isOdd = body.messages.some(
      ({ role, content }) => !/^(system|user|assistant)$/.test(role) || typeof content !== 'string',
    );
    return stray || isOdd
      ? [400, 'invalid_request_error', `Unsupported parameter: ${stray ?? 'messages'}`]
      : undefined;
  },

  open: () => [chunk([{ index: 0, delta: { role: 'assistant', content: '' }, finish_reason: null }])],
  ping: ': keep-alive\n\n',
  text: (content: string) => chunk([{ index: 0, delta: { content }, finish_reason: null }]),
  overload: sse({ error: { type: 'overloaded_error', message: 'Overloaded' } }),

  close(body, stop: Stop, text: string): string[] {
    const delta = stop === 'refusal' ? { refusal: 'No.' } : {};
    const usage = { prompt_tokens: tokensIn(body.messages), completion_tokens: tokensIn(text) };
    return [
      chunk([{ index: 0, delta, finish_reason: stop === 'length' ? 'length' : 'stop' }]),
      ...(body.stream_options?.include_usage ? [chunk([], { usage })] : []),
      'data: [DONE]\n\n',
    ];
  },
};
