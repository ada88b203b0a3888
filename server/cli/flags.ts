import { type Command, Option } from 'commander';
import { AUTH_MODES, EXPORT_FORMATS } from '#shared/export/modes.ts';
import { STANDARDS } from '#shared/resource/standards.ts';

/** Gathers the values of a flag that may be repeated. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Ends a command's help with some lines to try. */
export function examples(command: Command, ...lines: string[]): Command {
  return command.addHelpText(
    'after',
    ['\nExamples:', ...lines.map((line) => `  mcp-ui-studio ${line}`.trimEnd())].join('\n'),
  );
}

/** The flags that say how to read a file of rows. */
export function dataFlags(command: Command): Command {
  return command
    .optionsGroup('How to read the file (all that is left out is detected):')
    .option('--sheet <name>', 'a sheet of a workbook, or one of the lists in JSON')
    .option('--header-row <number>', 'the line of the header; 0 if there is none')
    .option('--delimiter <mark>', 'one character, or tab')
    .option('--encoding <name>', 'such as windows-1250')
    .option('--date-order <first>', 'day, month or year: what comes first in 03/04/05')
    .option('--decimal <mark>', 'point or comma: how to read 1,234')
    .option(
      '--column <name=type>',
      'text, number, date or boolean; or a date order or decimal mark; may be repeated',
      repeated,
    );
}

/** The flags that start from a running server. */
export function upstreamFlags(command: Command): Command {
  return command
    .optionsGroup('Start from a server, in place of a project:')
    .option('--upstream <command>', 'one that this command starts')
    .option('--env <name>', 'a variable to pass to it; may be repeated', repeated)
    .option('--upstream-url <url>', 'one over Streamable HTTP or SSE')
    .option('--header <line>', 'such as "X-Team: docs"; may be repeated', repeated)
    .option('--bearer-env <name>', 'the variable that holds its token');
}

/** The flags that choose a model. */
export function modelFlags(command: Command): Command {
  return command
    .optionsGroup('Model (else from the environment, then .mcp-ui-studiorc here, then at home):')
    .option('--provider <name>', 'anthropic, openai or offline')
    .option('--model <id>', 'such as claude-sonnet-5-5');
}

/** The flag that chooses the kind of host. */
export function standardFlag(command: Command): Command {
  const help = "the kind of host to make views for (default: the project's, or mcp-apps)";
  return command.addOption(new Option('--standard <name>', help).choices(STANDARDS));
}

/** The flags that say what to export, and which parts a server has. */
export function exportFlags(command: Command): Command {
  const format = 'a server by default; the others are one file, which goes to stdout with no --output-dir';
  const auth = 'over HTTP (default: auto, which goes by the variables set at start)';
  return command
    .addOption(new Option('--format <name>', format).choices(EXPORT_FORMATS))
    .option('--view <id>', 'the view, for html and envelope')
    .option('--handlers <file>', 'your own handlers.js, for mcpb')
    .optionsGroup('The parts of a server:')
    .option('--transports <list>', 'stdio, http or stdio,http (the default)')
    .addOption(new Option('--auth <kind>', auth).choices(AUTH_MODES))
    .option('--generate-key', 'write a new bearer key into .env, unless it has one')
    .option('--docker', 'add a Dockerfile')
    .option('--fly', 'add fly.toml and the Dockerfile')
    .option('--vercel', 'add vercel.json and a function')
    .option('--tests', 'add test.js (the default)')
    .option('--no-tests', 'leave it out');
}
