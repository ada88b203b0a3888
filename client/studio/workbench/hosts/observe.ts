import type { Finding } from '#shared/check/finding.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import type { FrameOptions } from './connect-frame.ts';
import {
  DEAD_SUBMIT,
  DROPPED,
  heightLoop,
  NO_HANDSHAKE,
  NO_HEIGHT,
  SENT_TEXT,
  viewError,
  violation,
  wrongMessage,
} from './running-findings.ts';
import { trafficReader } from './traffic.ts';
import { faultOf, standardOf } from './validate.ts';

const PATIENCE_MS = 4000;
const MOST_FINDINGS = 20;
/** Enough of a silent view to see what it has drawn. */
const SILENT_HEIGHT = 400;

/** Is told what happens in a frame, and keeps its log and findings. */
export interface Observer {
  message(from: 'view' | 'host', message: JsonObject): void;
  /** The view posted a string. */
  text(text: string): void;
  /** A method of `window.openai`. */
  called(id: number, method: string, args: unknown[]): void;
  /** What the sandbox page has seen go wrong. */
  trouble(report: JsonObject): void;
  loaded(): void;
  ready(): void;
  sized(height: number): void;
  looped(step: number): void;
  stop(): void;
}

/** Watches one mount of a view. */
export function observe({
  page: { standard, faults = [] },
  log,
  report,
  onHeight,
}: Pick<FrameOptions, 'page' | 'log' | 'report' | 'onHeight'>): Observer {
  const read = trafficReader();
  const awaited = new Set([NO_HEIGHT, ...(standard === 'mcp-apps' ? [NO_HANDSHAKE] : [])]);
  let findings = faults;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function find(finding: Finding | undefined) {
    if (
      !finding ||
      findings.length >= MOST_FINDINGS ||
      findings.some(({ message }) => message === finding.message)
    )
      return;
    findings = [...findings, finding];
    report(findings);
  }

  function note(name: string, problem: string, finding: Finding | undefined) {
    log({ from: 'frame', name, payload: finding ?? problem, problem });
    find(finding);
  }

  /** A slow view is not a broken one, so what comes late takes its finding back. */
  function arrived(finding: Finding) {
    awaited.delete(finding);
    if (!findings.includes(finding)) return;
    findings = findings.filter((each) => each !== finding);
    report(findings);
  }

  function giveUp() {
    // A view that never started has had no turn to report its height.
    const missed = [NO_HANDSHAKE, NO_HEIGHT].find((finding) => awaited.has(finding));
    if (missed) note('Timed out', missed.message, missed);
    if (awaited.has(NO_HEIGHT)) onHeight(SILENT_HEIGHT);
  }

  report(findings);
  return {
    message(from, message) {
      const line = read(from, message);
      if (!line) return;
      const fault = faultOf(message, from, standard);
      log({ ...line, problem: fault ?? line.problem });
      if (fault && from === 'view')
        find(wrongMessage(line.name, fault, standard, standardOf(message) !== standard));
    },
    text(text) {
      if (!/^\s*\{/.test(text)) return;
      log({ from: 'view', name: 'A string', payload: text, problem: SENT_TEXT.message });
      find(SENT_TEXT);
    },
    called(id, method, args) {
      const line = read('view', { id, method: `openai.${method}`, params: args });
      if (line) log(line);
    },
    trouble({ kind, directive, blocked, message, what }) {
      if (kind === 'error') note('View error', toText(message), viewError(toText(message), standard));
      if (kind === 'submit') note('Form blocked', DEAD_SUBMIT.message, DEAD_SUBMIT);
      const lost = kind === 'dropped' && Object.hasOwn(DROPPED, toText(what)) && DROPPED[toText(what)];
      if (lost) note('Blocked by the sandbox', lost.message, lost);
      if (kind !== 'violation') return;
      const finding = violation(toText(directive), toText(blocked), globalThis.origin);
      note(
        'CSP violation',
        finding?.message ?? 'The policy blocked eval. That is harmless if the view goes on without it.',
        finding,
      );
    },
    loaded() {
      clearTimeout(timer);
      timer = setTimeout(giveUp, PATIENCE_MS);
    },
    ready: () => arrived(NO_HANDSHAKE),
    sized(height) {
      arrived(NO_HEIGHT);
      onHeight(height);
    },
    looped: (step) => note('Height loop', heightLoop(step).message, heightLoop(step)),
    stop: () => clearTimeout(timer),
  };
}
