import { type Command, Option } from 'commander';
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
