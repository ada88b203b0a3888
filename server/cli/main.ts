#!/usr/bin/env node
import { Command } from 'commander';
import { messageOf } from '#shared/error-message.ts';
import manifest from '../../package.json' with { type: 'json' };
import { diskReason } from '../engine/disk-fault.ts';
import {
  dataFlags,
  examples,
  exportFlags,
  modelFlags,
  repeated,
  standardFlag,
  upstreamFlags,
} from './flags.ts';
import { harmless } from './harmless.ts';

const PROJECT = ['[project]', 'a project file; read from stdin if left out'] as const;
const START = [
  '[project]',
  "a project, a host's mcpServers JSON or a bare URL; read from stdin if left out",
] as const;
const NO_CACHE = ['--no-cache', 'ask the model again, though it has answered this before'] as const;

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
modelFlags(program);
examples(
  program,
  '',
  'new --data sales.csv > project.json',
  'ui --upstream "node server.js" | mcp-ui-studio serve --port 8080',
  'boot --openapi api.yaml | mcp-ui-studio mod --read-only | mcp-ui-studio ui | mcp-ui-studio export --output-dir out',
);

function stage(name: string, summary: string, ...lines: string[]): Command {
  const command = program
    .command(name)
    .description(summary)
    .allowExcessArguments(false)
    .option('--verbose', 'say more on stderr');
  return examples(command, ...lines.map((line) => `${name} ${line}`));
}

const create = stage(
  'new',
  'make a project and print it',
  '--prompt "contact form with name and email"',
  '--data sales.csv --prompt "revenue by month"',
)
  .option('--prompt <text>', 'from a description')
  .option('--offline', 'read the description with the offline planner, though a model is set')
  .option('--data <file>', 'from a file of rows, alone or with --prompt; - reads stdin')
  .option('--config <file>', 'from the body of a generate route; - reads stdin')
  .option('--template <name>', 'from a template')
  .action(async (flags) => (await import('./new.ts')).runNew(flags));
dataFlags(modelFlags(create));

dataFlags(
  stage('table', 'print the typed columns and the rows of a file as JSON', 'report.xlsx --sheet Orders'),
)
  .argument('[file]', 'CSV, TSV, JSON, JSON Lines or xlsx; read from stdin if left out')
  .action(async (file, { verbose: _, ...flags }) => (await import('./table.ts')).runTable(file, flags));

const boot = stage(
  'boot',
  'make tools of an HTTP API',
  '--openapi api.yaml --only "get_*"',
  `--curl 'curl https://example.com/items -H "X-Key: $KEY"'`,
  '--prompt "forecasts, from https://example.com/docs" --dry-run',
)
  .option('--openapi <file|url>', 'from an OpenAPI 2.0, 3.0 or 3.1 description; - reads stdin')
  .option('--base-url <url>', "in place of the description's server")
  .option('--only <glob>', 'keep operations by name, tag or "METHOD /path"; may be repeated', repeated)
  .option('--mock', "answer from the description's examples")
  .option('--url <url>', 'from an address that answers with JSON')
  .option('--curl <line>', 'from a curl line')
  .option('--prompt <text>', 'from a description with links to the docs, with a model')
  .option('--dry-run', 'print the planned tools, not a project')
  .option(...NO_CACHE)
  .action(async (flags) => (await import('./boot.ts')).runBoot(flags));
modelFlags(boot);

const mod = stage(
  'mod',
  "change a project's or a server's tools",
  'project.json --hide "delete_*" --rename search_items=search',
  '--upstream "node server.js" --fix "*.owner=acme" --pick list_repos=name,url',
)
  .argument(...START)
  .option('--hide <glob>', 'take tools off the list', repeated)
  .option('--rename <old=new>', 'rename a tool', repeated)
  .option('--describe <tool=text>', 'replace its description', repeated)
  .option('--fix <tool.input=value>', 'give an input one value, and hide it', repeated)
  .option('--pick <tool=fields>', 'keep only these fields of the result, such as items.name,total', repeated)
  .option('--elicit <glob>', 'ask the user for missing inputs', repeated)
  .option('--read-only', 'remove every tool that may write')
  .option('--mock', 'answer from examples')
  .option('--live', 'call the API')
  .option('--prompt <text>', 'any of the above, or compose tools into one, with a model')
  .option(...NO_CACHE)
  .action(async (file, flags) => (await import('./mod.ts')).runMod(file, flags));
modelFlags(upstreamFlags(mod));

const ui = stage(
  'ui',
  'give every tool a view',
  '--upstream-url https://example.com/mcp --bearer-env TOKEN',
  'project.json --prompt "two columns"',
)
  .argument(...START)
  .option('--prompt <text>', 'a change to make to each view')
  .option('--refine', 'offer the _ui_refine tool when served with a model')
  .option(...NO_CACHE)
  .action(async (file, flags) => (await import('./ui.ts')).runUi(file, flags));
modelFlags(upstreamFlags(ui));

const serve = stage(
  'serve',
  'run a project as an MCP server',
  'project.json --stdio',
  '--port 8080 < project.json',
)
  .argument(...PROJECT)
  .option('--stdio', 'over stdin and stdout')
  .option('--port <number>', 'over Streamable HTTP, at /mcp')
  .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
  .option('--allow-unauthenticated', 'listen beyond loopback with no key and no OAuth')
  .option('--move-records', 'move its records from files to the PostgreSQL of DATABASE_URL, and stop')
  .action(async (file, flags) => (await import('./serve.ts')).runServe(file, flags));
modelFlags(standardFlag(serve));

const check = stage(
  'check',
  'find what would keep a project or a server from working in a host',
  'project.json',
  '--upstream "node server.js" --json',
)
  .argument(...PROJECT)
  .option('--json', 'print the report as JSON')
  .option('--strict', 'fail on a warning too')
  .action(async (file, flags) => (await import('./check.ts')).runCheck(file, flags));
upstreamFlags(standardFlag(check));

const exporting = stage(
  'export',
  'write a server that runs on Node alone, then print its folder',
  'project.json --output-dir out',
  'project.json --output-dir out --transports http --auth key --generate-key --docker',
  'project.json --format mcpb --output-dir .',
  'project.json --format html --view contact > contact.html',
)
  .argument(...PROJECT)
  .option('--output-dir <dir>', 'an empty folder, or an earlier export')
  .action(async (file, flags) => (await import('./export.ts')).runExport(file, flags));
exportFlags(standardFlag(exporting));

stage(
  'deploy',
  'put an export on Fly.io, then print its address',
  'out --name acme-tools --env API_TOKEN',
  '--name acme-tools --destroy',
)
  .argument('[dir]', 'the folder of an export; read from stdin if left out')
  .requiredOption('--name <name>', 'of the app, which answers at NAME.fly.dev')
  .option('--region <code>', 'such as ams (default: that of its volume, or iad)')
  .option('--org <slug>', 'the organisation of a new app')
  .option(
    '--env <name[=value]>',
    "a secret to set, by default from here or the export's .env; may be repeated",
    repeated,
  )
  .option('--destroy', 'delete the app and its records')
  .option('--dry-run', 'print the steps, and change nothing')
  .action(async (dir, flags) => (await import('./deploy.ts')).runDeploy(dir, flags));

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') console.error(`Error: The output is not complete: ${diskReason(error)}.`);
  process.exit(error.code === 'EPIPE' ? 0 : 1);
});

program.parseAsync().catch((error: unknown) => {
  console.error(`Error: ${harmless(messageOf(error))}`);
  if (process.argv.includes('--verbose') && error instanceof Error) console.error(error.stack);
  process.exitCode = 1;
});
