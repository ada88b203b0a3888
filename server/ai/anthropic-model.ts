import Anthropic from '@anthropic-ai/sdk';
import type { Endpoint, Message, Model, Question } from './model.ts';
import { type Failure, ModelError } from './model-error.ts';
import { type Wire, watched } from './watched.ts';

/** Thinking counts against it too. */
const MOST_TOKENS = 32_000;

const STOPS: Partial<Record<Anthropic.StopReason, Failure>> = {
  refusal: 'MODEL_REFUSED',
  max_tokens: 'MODEL_TRUNCATED',
  model_context_window_exceeded: 'MODEL_TRUNCATED',
};

/** Claude. Sampling settings, prefill and `thinking` are left out, since current models reject them. */
export function anthropicModel(endpoint: Endpoint): Model {
  const { model, apiKey, baseUrl: baseURL } = endpoint;
  // A reply's thinking blocks must go back exactly as they came.
  const blocksOf = new WeakMap<Message, Anthropic.ContentBlock[]>();

  async function ask({ system, messages, onText }: Question, { fetch, signal }: Wire) {
    const client = new Anthropic({
      apiKey,
      authToken: null,
      baseURL,
      fetch,
      maxRetries: 0,
      logLevel: 'off',
      openTelemetry: false,
    });
    const stream = client.messages.stream(
      {
        model,
        max_tokens: MOST_TOKENS,
        // Haiku 4.5 has no setting for effort.
        ...(!model.includes('haiku-4') && { output_config: { effort: 'medium' } }),
        system: [{ type: 'text', text: system, cache_control: { type: 'ephemeral' } }],
        messages: messages.map((message) => ({
          role: message.role,
          content: blocksOf.get(message) ?? message.text,
        })),
      },
      { signal },
    );
    const { content, stop_reason: stop, usage } = await stream.on('text', onText).finalMessage();
    const failure = stop ? STOPS[stop] : 'MODEL_CUT';
    if (failure) throw new ModelError(failure);

    const message: Message = {
      role: 'assistant',
      text: content.map((block) => (block.type === 'text' ? block.text : '')).join(''),
    };
    blocksOf.set(message, content);
    const cached = usage.cache_read_input_tokens ?? 0;
    const input = usage.input_tokens + (usage.cache_creation_input_tokens ?? 0) + cached;
    return { message, usage: { input, output: usage.output_tokens, cached } };
  }

  return { id: model, ask: (question) => watched(endpoint, question.signal, (wire) => ask(question, wire)) };
}
