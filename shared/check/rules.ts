import type { Finding } from './finding.ts';

export interface Rule {
  /** As a rule. A finding that is less sure, or does less harm, may be milder. */
  severity: Finding['severity'];
  hosts: string;
}

const EVERY = 'Every host';
const APPS = 'MCP Apps hosts and ChatGPT';
const STRICT = 'Hosts that validate tools, where one bad tool can disable them all';

const error = (hosts: string): Rule => ({ severity: 'error', hosts });
const warning = (hosts: string): Rule => ({ severity: 'warning', hosts });

/** Every rule that needs no browser. docs/check.md describes each. */
export const RULES = {
  'tool-name': error(STRICT),
  'long-tool-name': warning('Hosts that put the name of the server in front'),
  'duplicate-tool': error(EVERY),
  'property-key': error(STRICT),
  'schema-root': error(STRICT),
  'array-items': error(STRICT),
  'schema-dialect': warning('Hosts that validate results with JSON Schema 2020-12 alone'),
  'status-text': error('ChatGPT'),

  'view-uri': error(APPS),
  'missing-resource': error(EVERY),
  'mime-type': error(APPS),
  'wrong-standard': error('The kind of host that was asked for'),
  'csp-on-tool': error(APPS),
  'csp-mismatch': warning('Hosts that read the policy from only one of the two'),
  'malformed-origin': error(APPS),
  'undeclared-origin': error(APPS),
  'relative-address': error(EVERY),
  'data-font': warning('Claude, and any host under the default policy'),
  'ui-domain': error('Claude'),
  'html-size': error('Hosts that limit a view to 1 MiB'),
  handshake: error('MCP Apps hosts'),
  unlabelled: warning('Every host, for people who use a screen reader'),
  contrast: warning(EVERY),

  'two-views': warning('Hosts that know both kinds, such as Goose'),
  'resource-link': error('Claude'),
  'result-size': warning('Claude Code above about 25,000 tokens, Claude above about 150,000 characters'),
  'no-text': warning('Hosts that show no views, or strip structuredContent'),
  'call-failed': warning(EVERY),

  unfinished: error(EVERY),
  'binding-syntax': error(EVERY),
  'binding-root': warning(EVERY),
  'unknown-input': error(EVERY),
  'unknown-data': warning(EVERY),
  'stray-item': error(EVERY),
  'unset-state': error(EVERY),
  'no-tool': error(EVERY),
  'missing-tool': error(EVERY),
  'uncallable-tool': error(EVERY),
  'missing-argument': error(EVERY),
  'missing-target': error(EVERY),
  'bad-link': error(EVERY),
  'idle-button': warning(EVERY),
  'unopened-view': warning(EVERY),
  'false-read-only': warning('Hosts that run read-only tools without asking'),
  'widget-data': warning(EVERY),
  'relative-command': warning('Every host, from an export or another folder'),
  'unreachable-server': error(EVERY),
} satisfies Record<string, Rule>;

export type RuleId = keyof typeof RULES;

/** What a rule says, before it is known where. */
export interface Fault extends Partial<Rule> {
  rule: RuleId;
  message: string;
  fix: string;
}

export type Place = Pick<Finding, 'subject' | 'viewId' | 'nodeId' | 'toolId' | 'connectionId'>;

/** A fault. `unusual` holds what differs from its rule. */
export function fault(rule: RuleId, message: string, fix: string, unusual?: Partial<Rule>): Fault {
  return { rule, message, fix, ...unusual };
}

/** Faults as findings at one place. */
export function foundAt(place: Place, faults: Fault[]): Finding[] {
  return faults.map(({ rule, ...said }) => ({ rule, ...RULES[rule], ...said, ...place }));
}

/** The same fault, as one that stops nothing. */
export function asWarning<T extends Fault | Finding>(found: T): T {
  return { ...found, severity: 'warning' };
}
