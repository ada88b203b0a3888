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

stage('new', 'make a project and print it')
  .option('--prompt <text>', 'from a description')
  .option('--config <file>', 'from the body of a generate route; - reads stdin')
  .option('--template <name>', 'from a template')
  .action(async (flags) => (await import('./new.ts')).runNew(flags));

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
