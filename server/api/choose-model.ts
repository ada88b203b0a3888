import type { ModelChoice } from '#shared/api/turns.ts';
import { InputError } from '#shared/project/input-error.ts';
import { endpointOf, openModel } from '../ai/endpoint.ts';
import type { Endpoint, Model } from '../ai/model.ts';
import type { Settings } from './settings.ts';

/** The model of the server's environment. Where strangers could spend its key, it has none. */
export function serverEndpoint({ isLocal, token, models }: Settings): Endpoint | undefined {
  return isLocal || token ? models.own : undefined;
}

/** The model that a request brings, or else the server's own. Throws an `InputError` if there is neither. */
export function chooseModel(settings: Settings, choice?: ModelChoice): Promise<Model> {
  // A visitor could otherwise have the server call into its own network.
  if (choice?.baseUrl && !settings.isLocal)
    throw new InputError([
      {
        path: 'model.baseUrl',
        message: 'Only a studio on your own machine can call an address of your choosing',
      },
    ]);

  const endpoint = choice ? endpointOf(choice, settings.models.idleMs) : serverEndpoint(settings);
  if (endpoint) return openModel(endpoint);
  throw new InputError([
    { path: 'model', message: 'This studio has no model of its own. Choose one in Settings' },
  ]);
}
