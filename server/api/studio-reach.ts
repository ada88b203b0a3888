import { requiredVariablesOf } from '#shared/connections/variables.ts';
import type { Connection } from '#shared/project/schema.ts';
import { createReach, type Reach } from '../engine/reach.ts';
import type { ApprovalStore } from '../store/approval-store.ts';
import type { Settings } from './settings.ts';

/** What projects may reach from a studio. A project can come from anyone, so opening one must not be enough. */
export function studioReach({ isLocal, env }: Settings, approvals: ApprovalStore): Reach {
  return createReach({
    env,
    allowsPrivate: isLocal,

    async valuesFor(connection) {
      if (!isLocal) {
        const refusal = sharedRefusal(connection);
        if (refusal) throw new Error(refusal);
        return {};
      }
      const secrets = await approvals.find(connection);
      if (!secrets)
        throw new Error(`“${connection.name}” is not allowed yet. Allow it in the studio's Sources panel.`);
      return { ...env, ...secrets };
    },
  });
}

/** Why a studio that others can reach will not use a connection, if it will not. */
export function sharedRefusal(connection: Connection): string | undefined {
  if (connection.type === 'command')
    return 'A hosted studio starts no commands. Run the studio on your own machine, or use an export.';
  return requiredVariablesOf(connection).length > 0
    ? 'A hosted studio reads no environment variables. An export does.'
    : undefined;
}
