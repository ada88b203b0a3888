import { connectionSchema } from '../project/connection-schema.ts';
import { parseInput } from '../project/input-error.ts';
import type { NewConnection } from './add-tools.ts';
import { readHostConfig } from './read-servers/host-config.ts';
import { refuse } from './read-servers/refuse.ts';
import { withoutSecrets } from './read-servers/secrets.ts';
import { readTypedServer } from './read-servers/typed-server.ts';

/** JSON, a comment before it, or a piece of it such as `"github": {`. */
const JSON_START = /^([{[]|\/[/*][\s*]|\/\/.*\n|```|"[^"\n]*"\s*:\s*\{)/;

/**
 * The servers in a command line, an address or a host's configuration. Each secret that was written
 * out moves into `secrets`, and the connection names it instead. Throws an `InputError`.
 */
export function readServers(text: string): { connection: NewConnection; secrets: Record<string, string> }[] {
  const typed = text.trim();
  if (!typed) refuse('Enter a command, an address, or the JSON that a host keeps its servers in.');

  const taken = new Map<string, string>();
  return (JSON_START.test(typed) ? readHostConfig(typed) : [readTypedServer(typed)]).map((server) => {
    const read = withoutSecrets(server, taken);
    parseInput(connectionSchema, { id: 'new', ...read.connection }, [server.name]);
    return read;
  });
}
