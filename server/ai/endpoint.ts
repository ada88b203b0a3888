import { DEFAULT_CLAUDE, type ModelChoice, modelChoice } from '#shared/api/turns.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Endpoint, Model } from './model.ts';

const BASE_URLS = { anthropic: 'https://api.anthropic.com', openai: 'https://api.openai.com/v1' };
const USUAL_IDLE_SECONDS = 90;

/** The models that a process may use. */
export interface ModelSettings {
  /** The one that its environment names. */
  own?: Endpoint;
  idleMs: number;
}

/** Reads the environment. Throws an error that names the variable, and never its value, if one is wrong. */
export function readModelSettings(env: NodeJS.ProcessEnv): ModelSettings {
  const read = (name: string) => env[name]?.trim() || undefined;
  const idleMs = 1000 * Number(read('STUDIO_MODEL_IDLE_SECONDS') ?? USUAL_IDLE_SECONDS);
  if (!(idleMs > 0 && idleMs <= 3_600_000))
    throw new Error('STUDIO_MODEL_IDLE_SECONDS must be a number above 0, up to 3600.');

  const model = read('STUDIO_MODEL');
  const provider = providerOf(read);
  if (!provider) return { idleMs };

  const names = {
    apiKey: `${provider.toUpperCase()}_API_KEY`,
    baseUrl: `${provider.toUpperCase()}_BASE_URL`,
    model: 'STUDIO_MODEL',
  };
  const choice = modelChoice.safeParse({
    provider,
    model,
    apiKey: read(names.apiKey),
    baseUrl: read(names.baseUrl),
  });
  if (!read(names.apiKey) && (provider === 'anthropic' || !read(names.baseUrl)))
    throw new Error(`The provider ${provider} needs ${names.apiKey}.`);
  if (!model && provider === 'openai')
    throw new Error('The provider openai needs a model: set STUDIO_MODEL, or pass --model.');
  if (choice.success) return { idleMs, own: endpointOf(choice.data, idleMs) };

  const [issue] = choice.error.issues;
  throw new Error(`${Reflect.get(names, issue?.path[0] ?? '')}: ${issue?.message}.`);
}

function providerOf(read: (name: string) => string | undefined): Endpoint['provider'] | undefined {
  const [named, model] = [read('STUDIO_PROVIDER'), read('STUDIO_MODEL')];
  if (named === 'offline' || model === 'offline') return undefined;
  if (named === 'anthropic' || named === 'openai') return named;
  if (named) throw new Error(`The provider must be anthropic, openai or offline, but it is "${named}".`);

  // An OpenAI key is often set for some other program, and has no default model here, so it needs STUDIO_MODEL.
  const claude = read('ANTHROPIC_API_KEY') ? 'anthropic' : undefined;
  const isOpenai =
    (read('OPENAI_API_KEY') || read('OPENAI_BASE_URL')) && model && !(claude && model.startsWith('claude'));
  return isOpenai ? 'openai' : claude;
}

/** A choice with its defaults filled in. It never borrows the server's key, which could then be sent anywhere. */
export function endpointOf({ provider, model, apiKey = '', baseUrl }: ModelChoice, idleMs: number): Endpoint {
  const missing = (key: string, message: string) => new InputError([{ path: `model.${key}`, message }]);
  if (!apiKey && (provider === 'anthropic' || !baseUrl)) throw missing('apiKey', 'This provider needs a key');
  if (!model && provider === 'openai') throw missing('model', 'Name the model');
  return {
    provider,
    model: model || DEFAULT_CLAUDE,
    apiKey,
    baseUrl: baseUrl ?? BASE_URLS[provider],
    idleMs,
  };
}

/** Loads only the SDK that is needed, since each would add to every start. */
export async function openModel(endpoint: Endpoint): Promise<Model> {
  return endpoint.provider === 'anthropic'
    ? (await import('./anthropic-model.ts')).anthropicModel(endpoint)
    : (await import('./openai-model.ts')).openaiModel(endpoint);
}
