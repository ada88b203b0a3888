import type { Finding } from '#shared/check/finding.ts';
import { isError, lineOf } from '#shared/check/report.ts';
import { InputError } from '#shared/project/input-error.ts';
import type { Project, View } from '#shared/project/schema.ts';
import type { Assets } from '../assets.ts';
import { checkServed } from '../check/check-served.ts';
import type { StoredTable } from '../engine/tables.ts';

/**
 * Checks a project without going outside it, and gives the warnings. Errors are thrown as an `InputError`.
 * A view that is exported alone answers only for itself.
 */
export async function checkForExport(
  project: Project,
  assets: Assets,
  { storedTable, view }: { storedTable?: StoredTable; view?: View } = {},
): Promise<Finding[]> {
  const report = await checkServed(project, { packs: assets.packs(), storedTable });
  const findings = report.findings.filter(({ viewId }) => !view || viewId === view.id);
  const errors = findings.filter(isError);
  if (errors.length === 0) return findings;
  throw new InputError(errors.map((finding) => ({ path: '', message: lineOf(finding) })));
}
