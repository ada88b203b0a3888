import { spawnSync } from 'node:child_process';
import { asObject } from '#shared/json.ts';

/** Some installers give it only its longer name. */
const PROGRAMS = ['fly', 'flyctl'];

/** One run of the `fly` command. */
export interface Step {
  /** Ends the sentence "Could not …". */
  purpose: string;
  args: string[];
  /** Its stdin, which is the only way that a secret reaches it. */
  input?: string;
  /** Its output is shown as it comes, and it may ask the user. */
  isShown?: boolean;
}

/** Runs a step and gives its stdout. Throws an error that says what failed. */
export type Fly = (step: Step) => string;

/** The installed `fly`, run in a folder with no shell. */
export function flyIn(cwd: string): Fly {
  return ({ purpose, args, input, isShown }) => {
    for (const program of PROGRAMS) {
      const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
        cwd,
        input,
        encoding: 'utf8',
        maxBuffer: 2 ** 26,
        stdio: isShown ? ['inherit', 2, 2] : 'pipe',
      });
      if (asObject(error).code === 'ENOENT') continue;
      if (status === 0) return stdout ?? '';

      const ending = status === null ? (signal ?? error?.message) : `exit code ${status}`;
      const said = masked((stderr || stdout || '').trim(), input);
      throw new Error(`Could not ${purpose}: "${lineOf(args)}" ended with ${ending}.${said && `\n${said}`}`);
    }
    throw new Error('The fly command was not found. Install it from https://fly.io/docs/flyctl/install/');
  };
}

/** Stands in for `fly` on an account with no apps, and prints each step in place of running it. */
export function printingFly(print: (line: string) => void): Fly {
  return ({ args, input }) => {
    print(lineOf(args) + (input ? ' < (the secrets)' : ''));
    return '[]';
  };
}

/** The items that a step lists as JSON. Keys are lowered, as their case differs between versions of `fly`. */
export function listed(fly: Fly, purpose: string, args: string[]): { name?: unknown; region?: unknown }[] {
  const output = fly({ purpose, args: [...args, '--json'] });
  try {
    const items: unknown[] = JSON.parse(output) ?? [];
    return items.map((item) =>
      Object.fromEntries(Object.entries(asObject(item)).map(([key, value]) => [key.toLowerCase(), value])),
    );
  } catch (cause) {
    throw new Error(`Could not ${purpose}: "${lineOf(args)}" printed no JSON list. Update fly.`, { cause });
  }
}

function lineOf(args: string[]): string {
  return ['fly', ...args].join(' ');
}

/** `fly` may quote a line of its input that it could not read. */
function masked(text: string, input = ''): string {
  const values = input.split('\n').map((line) => line.replace(/^\w+=(""")?|"""$/g, ''));
  return values
    .filter((value) => value.length > 3)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, value) => rest.replaceAll(value, '***'), text);
}
