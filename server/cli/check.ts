import type { Report } from '#shared/check/report.ts';
import { commandNotices } from '#shared/connections/describe.ts';
import { createAssets } from '../assets.ts';
import { checkServed } from '../check/check-served.ts';
import { checkServer } from '../check/check-server.ts';
import { reportLines } from '../check/report-text.ts';
import { harmless } from './harmless.ts';
import { readProject, type StandardFlag } from './read-input.ts';
import { runStage, type Stage, type StageFlags, tell } from './stage.ts';
import { namedServers, serverFlag, type UpstreamFlags } from './starting-project.ts';

interface Flags extends StageFlags, UpstreamFlags, StandardFlag {
  json?: boolean;
  strict?: boolean;
}

/** `check`: prints what would keep a project or a server from working in a host, and fails on an error. */
export function runCheck(file: string | undefined, flags: Flags): Promise<void> {
  return runStage(flags, file, async (stage) => {
    const named = serverFlag(file, flags);
    const report = await (named === undefined
      ? ofProject(file, flags, stage)
      : ofServer(named, flags, stage));
    stage.detail(harmless(`Called: ${report.called.join(', ') || 'nothing'}`));

    const ok = report.errors === 0 && !(flags.strict && report.warnings > 0);
    if (!ok) process.exitCode = 1;
    return `${flags.json ? asJson({ ok, ...report }) : reportLines(report).map(asLine).join('\n')}\n`;
  });
}

async function ofProject(file: string | undefined, flags: Flags, { reach, signal }: Stage): Promise<Report> {
  if (flags.header || flags.bearerEnv || flags.env)
    throw new Error('--env, --header and --bearer-env go with --upstream or --upstream-url.');
  const project = await readProject(file, flags);
  tell(commandNotices(project));
  return checkServed(project, { packs: createAssets().packs(), outside: { reach }, signal });
}

function ofServer(named: string, flags: Flags, stage: Stage): Promise<Report> {
  const [server, ...others] = namedServers(named, flags, stage);
  const connection = server?.connection;
  if (!connection || connection.type === 'api' || others.length > 0) throw new Error('Name one MCP server.');
  return checkServer({ id: 'server', ...connection }, stage.reach, {
    standard: flags.standard,
    signal: stage.signal,
  });
}

/** A line break in a server's words could pass for a line of the report. */
function asLine(line: string): string {
  return harmless(line).replaceAll('\n', ' ');
}

/** JSON itself escapes only the first 32 control characters. */
function asJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`,
  );
}
