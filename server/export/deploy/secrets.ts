/** `fly` stops reading at a line of 64 kB, with no error. */
const LONGEST_VALUE = 60_000;

/** The values of some `--env` flags: `NAME=VALUE`, or a `NAME` that is looked up in `env`. */
export function readSecrets(flags: string[], env: NodeJS.ProcessEnv): Map<string, string> {
  const entries = flags.map((flag): [string, string] => {
    const [, name, typed] = /^([A-Za-z_]\w*)(?:=(.*))?$/s.exec(flag) ?? [];
    // The flag is not quoted, as it may be a secret in the wrong place.
    if (!name) throw new Error('--env takes NAME or NAME=VALUE, and a name has only letters, digits and _.');

    const value = typed ?? (Object.hasOwn(env, name) ? env[name] : undefined);
    if (!value) throw new Error(`--env ${name} has no value. Set it here or in the export's .env.`);
    if (/\r|"""|^[^\n]*"[^\n]*#/.test(value) || Buffer.byteLength(value) > LONGEST_VALUE)
      throw new Error(`fly would not read the value of ${name} as it is. Set it with "fly secrets set".`);
    return [name, value];
  });
  return new Map(entries);
}

/** The stdin of `fly secrets import`, which drops quotes, comments and spaces except between triple quotes. */
export function importText(secrets: Map<string, string>): string {
  const lines = [...secrets].map(
    ([name, value]) => `${name}=${/^[\s"']|\s$|[#\n]/.test(value) ? `"""${value}"""` : value}`,
  );
  return `${lines.join('\n')}\n`;
}
