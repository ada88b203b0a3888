import type { Finding } from '#shared/check/finding.ts';
import { keyOf, type Report } from '#shared/check/report.ts';
import type { Project } from '#shared/project/schema.ts';
import { requestJson } from '../backend/request.ts';
import type { Studio } from '../state/studio.ts';
import { documentFindings } from './findings-of.ts';

/** Has the server check a project, and gives what the page could not have found by itself. */
export async function runCheck(
  { output, projects }: Studio,
  project: Project,
  outside: boolean,
): Promise<Finding[]> {
  const { openings } = projects.getState();
  const report = await requestJson<Report>('/check', { body: { project, outside } });

  // What the page finds is kept current, so a copy here would outlast its mending.
  const known = new Set(documentFindings(project).map(keyOf));
  const findings = report.findings.filter((finding) => !known.has(keyOf(finding)));

  // A check that stays inside the project has no news of its servers.
  const earlier = output.getState().checked?.findings ?? [];
  const kept = outside ? [] : earlier.filter(({ connectionId }) => connectionId);
  if (projects.getState().openings === openings)
    output.setState({ checked: { ...report, findings: [...findings, ...kept], project } });
  return findings;
}
