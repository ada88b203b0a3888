import type { Finding } from '#shared/check/finding.ts';
import { brief, counted, grouped, headingOf, type Report, tally } from '#shared/check/report.ts';

const INDENT = ' '.repeat(11);

/** A report as lines for a terminal: the findings by subject, the tools that were left alone, and a sum. */
export function reportLines({ findings, checked, called, notCalled }: Report): string[] {
  const found = grouped(findings, headingOf).flatMap(([heading, each]) => [
    heading,
    ...each.flatMap(linesOf),
    '',
  ]);
  const left = grouped(notCalled, ({ reason }) => reason).map(
    ([reason, tools]) => `  ${tools.map(({ tool }) => brief(tool)).join(', ')}: ${reason}`,
  );
  const extent = `${counted(checked.tools, 'tool')} and ${counted(checked.views, 'view')}`;

  return [
    ...found,
    ...(left.length > 0 ? ['Not called, so their results are unchecked', ...left, ''] : []),
    `${tally(findings)} in ${extent}, after ${counted(called.length, 'call')}.`,
  ];
}

function linesOf({ severity, message, rule, nodeId, hosts, fix }: Finding): string[] {
  return [
    `  ${severity.padEnd(8)} ${message} [${rule}${nodeId ? `, at ${nodeId}` : ''}]`,
    `${INDENT}Hosts: ${hosts}`,
    `${INDENT}Fix: ${fix}`,
  ];
}
