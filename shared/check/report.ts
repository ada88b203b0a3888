import type { Finding } from './finding.ts';

/** What a check found, and how far it got. `check --json` prints it, and `POST /api/check` answers with it. */
export interface Report {
  errors: number;
  warnings: number;
  /** Errors first. */
  findings: Finding[];
  checked: { tools: number; views: number };
  called: string[];
  notCalled: { tool: string; reason: string }[];
}

/** Whether a finding fails a check and stops an export. */
export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** The same for findings that say the same of the same thing. */
export function keyOf({ rule, subject, viewId, nodeId, message, fix }: Finding): string {
  return JSON.stringify([rule, subject, viewId, nodeId, message, fix]);
}

/** Each finding once, as it first came, with errors before warnings. */
export function tidy(findings: Finding[]): Finding[] {
  const seen = new Set<string>();
  const distinct = findings.filter((finding) => !seen.has(keyOf(finding)) && seen.add(keyOf(finding)));
  return distinct.sort((a, b) => Number(isError(b)) - Number(isError(a)));
}

/** A report with its counts. */
export function reportOf(all: Finding[], extent: Pick<Report, 'checked' | 'called' | 'notCalled'>): Report {
  const findings = tidy(all);
  const errors = findings.filter(isError).length;
  return { errors, warnings: findings.length - errors, findings, ...extent };
}

/** Such as `1 tool` or `2 tools`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `2 errors and 1 warning`. */
export function tally(findings: Finding[]): string {
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  const parts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')];
  return parts.filter(Boolean).join(' and ') || 'No problems';
}

/** Items under their keys, in the order in which those first come. */
export function grouped<T>(items: T[], keyOfItem: (item: T) => string): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOfItem(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups];
}

/** What a finding is about, to start a line with. */
export function headingOf({ subject = 'project' }: Finding): string {
  return subject.charAt(0).toUpperCase() + subject.slice(1);
}

/** A finding on one line. */
export function lineOf(finding: Finding): string {
  return `${headingOf(finding)}: ${finding.message} ${finding.fix}`;
}

/** Someone else's words, on one line and of a length that can be read. */
export function brief(text: string, most = 120): string {
  const line = text
    .slice(0, most * 4)
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > most ? `${line.slice(0, most)}…` : line;
}
