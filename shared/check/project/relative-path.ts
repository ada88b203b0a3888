import type { Connection } from '../../project/schema.ts';

/** From the root, a drive, the home folder or a variable. */
const ABSOLUTE = /^([/\\~$]|[a-z]:[/\\])/i;
const DOTTED = /^\.\.?([/\\]|$)/;
/** Package names and addresses have slashes too, so an undotted path is known by its ending. */
const SCRIPT = /^[^-@][^:=]*\.([cm]?[jt]s|py|rb|php|sh|jar)$/i;

/** A path in a command that depends on the folder it is started in, which an export does not share with the studio. */
export function relativePath(connection: Connection): string | undefined {
  if (connection.type !== 'command') return undefined;
  const { command, args = [], cwd } = connection;
  if (cwd) return ABSOLUTE.test(cwd) ? undefined : cwd;
  if (/[/\\]/.test(command) && !ABSOLUTE.test(command)) return command;

  // Such options give the command a folder of its own.
  const folder = args.find((_, at) => /^(--directory|--cwd|--prefix|-C)$/.test(args[at - 1] ?? ''));
  if (folder) return ABSOLUTE.test(folder) ? undefined : folder;
  return args.find((word) => !ABSOLUTE.test(word) && (DOTTED.test(word) || SCRIPT.test(word)));
}
