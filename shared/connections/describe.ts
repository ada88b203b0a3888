import type { Connection, Project } from '../project/schema.ts';

/** The command line or the address of a connection, as its user would type it. */
export function targetOf(connection: Connection): string {
  if (connection.type !== 'command') return connection.url;
  const words = [connection.command, ...(connection.args ?? [])];
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word))).join(' ');
}

/** A line for each command that serving a project may start. */
export function commandNotices({ connections }: Project): string[] {
  return connections
    .filter(({ type }) => type === 'command')
    .map((connection) => `This project runs a command: ${targetOf(connection)}`);
}
