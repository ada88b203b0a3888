#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '#shared/error-message.ts';
import manifest from '../../package.json' with { type: 'json' };

const PROJECT = ['[project]', 'a project file; read from stdin if left out'] as const;

// Each command is loaded when it runs, so that none pays for the others' imports.
const program = new Command('mcp-ui-studio')
  .description('Give an MCP server a user interface. Commands read and write projects, so they pipe.')
  .version(manifest.version)
  .enablePositionalOptions()
  .showHelpAfterError('Run with --help to see the commands and flags.')
  .option('--port <number>', 'the port of the studio (default: PORT, or 3001)')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .allowExcessArguments()
  .action(async (flags, { args: [unknown] }: Command) => {
    if (unknown) program.error(`There is no command "${unknown}".`);
    await (await import('./studio.ts')).runStudio(flags);
  });

const stage = (name: string, summary: string) =>
  program.command(name).description(summary).allowExcessArguments(false);

const withDataFlags = (command: Command) =>
  command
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
      (setting, earlier: string[] = []) => [...earlier, setting],
    );

const create = stage('new', 'make a project and print it')
  .option('--prompt <text>', 'from a description')
  .option('--offline', 'read the description with the offline planner, though a model is set')
  .option('--data <file>', 'from a file of rows, alone or with --prompt; - reads stdin')
  .option('--config <file>', 'from the body of a generate route; - reads stdin')
  .option('--template <name>', 'from a template')
  .action(async (flags) => (await import('./new.ts')).runNew(flags));
withDataFlags(create);

withDataFlags(stage('table', 'print the typed columns and the rows of a file as JSON'))
  .argument('[file]', 'CSV, TSV, JSON, JSON Lines or xlsx; read from stdin if left out')
  .action(async (file, flags) => (await import('./table.ts')).runTable(file, flags));

stage('serve', 'run a project as an MCP server')
  .argument(...PROJECT)
  .option('--stdio', 'over stdin and stdout')
  .option('--port <number>', 'over Streamable HTTP, at /mcp')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .action(async (file, flags) => (await import('./serve.ts')).runServe(file, flags));

stage('export', 'write a server that runs on Node alone, then print its folder')
  .argument(...PROJECT)
  .requiredOption('--output-dir <dir>', 'an empty folder, or an earlier export')
  .action(async (file, flags) => (await import('./export.ts')).runExport(file, flags));

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

program.parseAsync().catch((error: unknown) => {
  console.error(`Error: ${messageOf(error)}`);
  process.exitCode = 1;
});
