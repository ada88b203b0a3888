import OpenAI from 'openai';
import type { Usage } from '#shared/api/turns.ts';
import type { Endpoint, Message, Model, Question } from './model.ts';
import { ModelError } from './model-error.ts';
import { type Wire, watched } from './watched.ts';

/** Any endpoint that speaks Chat Completions. It is sent no setting that some of them lack. */
export function openaiModel(endpoint: Endpoint): Model {
  const { model, apiKey, baseUrl: baseURL } = endpoint;

  async function ask({ system, messages, onText }: Question, { fetch, signal }: Wire) {
    const client = new OpenAI({
      // The SDK insists on a key, which a local model does not need.
      ...(apiKey ? { apiKey } : { apiKey: 'none', defaultHeaders: { Authorization: null } }),
      ...{ adminAPIKey: null, organization: null, project: null },
      ...{ baseURL, fetch, maxRetries: 0, logLevel: 'off' },
    });
    const stream = await client.chat.completions.create(
      {
        model,
        stream: true,
        stream_options: { include_usage: true },
        messages: [
          { role: 'system', content: system },
          ...messages.map(({ role, text }) => ({ role, content: text })),
        ],
      },
      { signal },
    );

    const message: Message = { role: 'assistant', text: '' };
    let finish: string | undefined;
    let usage: Usage | undefined;
    for await (const { choices, usage: counted } of stream) {
      const { delta, finish_reason } = choices?.[0] ?? {};
      if (delta?.refusal || finish_reason === 'content_filter') throw new ModelError('MODEL_REFUSED');
      if (delta?.content) onText(delta.content);
      message.text += delta?.content ?? '';
      finish = finish_reason ?? finish;
      usage = counted ? usageOf(counted) : usage;
    }
    if (!finish || finish === 'length') throw new ModelError(finish ? 'MODEL_TRUNCATED' : 'MODEL_CUT');
    return { message, usage };
  }

  return { id: model, ask: (question) => watched(endpoint, question.signal, (wire) => ask(question, wire)) };
}

function usageOf({ prompt_tokens, completion_tokens, prompt_tokens_details }: OpenAI.CompletionUsage): Usage {
  return {
    input: prompt_tokens ?? 0,
    output: completion_tokens ?? 0,
    cached: prompt_tokens_details?.cached_tokens ?? 0,
  };
}
