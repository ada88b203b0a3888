import { bindingsIn } from '../bindings/resolve.ts';
import { LIMITS } from '../limits.ts';
import type { View, ViewNode } from '../project/schema.ts';
import { allNodes, mapNodes } from '../project/tree.ts';
import { cached } from '../query/dictionary.ts';
import { addWays, type PatternGraph, patternGraph, type Ways } from './pattern-graph.ts';
import { compilePattern } from './read-field.ts';

/** The length of the texts that are thought of. */
const TEXT_LENGTH = 200;
/** How many of the worst texts of each length are taken further. */
const KEPT_TEXTS = 64;
/** Where the search gives up, so that it is never slow itself. */
const MOST_STEPS = 2_000_000;

/** With these and a pattern's own characters, two classes that overlap have a character in common. */
const PROBES = `${String.fromCharCode(...Array(256).keys())}ΩωЯяאع中あ가٣\u0301\u2003€`;
const ESCAPED_CODE = /\\u\{?([\da-f]{4,5})/gi;
/** What follows a pattern that may match any part. It cannot fail, so nothing goes back over it. */
const ANY_REST = /\[\\s\\S\]\*$/;

/**
 * Whether some text could keep a pattern backtracking, as `(a+)+` does. Nothing can stop one in a browser,
 * so it is not run: a search looks for the text that it can match in the most ways.
 */
export function isSlowPattern(pattern: string): boolean {
  const flags = compilePattern(pattern)?.flags;
  if (flags === undefined) return false;
  try {
    const graph = patternGraph(pattern.replace(ANY_REST, ''));
    return hasTooManyWays(graph, kindsOfCharacter(graph, pattern, flags));
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/** The same for a field. One that is bound is not known until the view runs. */
export const hasSlowPattern: (field: { pattern?: string }) => boolean = cached(
  ({ pattern }) => pattern !== undefined && bindingsIn(pattern).length === 0 && isSlowPattern(pattern),
);

/** A view that is safe to type into while it is unfinished. The engine still applies what is left out, under a timer. */
export function withoutSlowPatterns(view: View): View {
  return allNodes(view.root).some(isSlowField) ? { ...view, root: mapNodes(view.root, unpatterned) } : view;
}

function isSlowField(node: ViewNode): boolean {
  return node.type === 'Field' && hasSlowPattern(node.props);
}

function unpatterned(node: ViewNode): ViewNode {
  if (node.type !== 'Field' || !hasSlowPattern(node.props)) return node;
  const { pattern: _, ...props } = node.props;
  return { ...node, props };
}

/** For each kind of character that the pattern tells apart, the atoms that read it. */
function kindsOfCharacter({ atoms }: PatternGraph, pattern: string, flags: string): Set<string>[] {
  const escaped = [...pattern.matchAll(ESCAPED_CODE)].map(([, code]) =>
    String.fromCodePoint(Number(`0x${code}`)),
  );
  const tests = [...new Set(atoms)].map((atom) => ({ atom, test: atomTest(atom, flags) }));
  if (tests.length > 500) throw new RangeError('The pattern is too large.');

  const kinds = new Map<string, Set<string>>();
  for (const character of new Set([...PROBES, ...pattern, ...escaped])) {
    const readers = tests.filter(({ test }) => test?.test(character) !== false).map(({ atom }) => atom);
    kinds.set(readers.join('\n'), new Set(readers));
  }
  return [...kinds.values()];
}

function atomTest(atom: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(atom, flags);
  } catch {
    return undefined;
  }
}

function hasTooManyWays({ atoms, next }: PatternGraph, kinds: Set<string>[]): boolean {
  /** For each set of positions, the most ways in which any text so far has reached it. */
  const best = new Map<string, number>();
  let texts: Ways[] = [new Map([[0, 1]])];
  let steps = 0;

  for (let length = 0; length < TEXT_LENGTH && steps < MOST_STEPS; length++) {
    const longer = new Map<string, Ways>();
    for (const text of texts) {
      const tried: Ways = new Map();
      for (const [at, ways] of text) {
        steps += next[at]?.size ?? 0;
        addWays(tried, next[at] ?? new Map(), ways);
      }
      // The count may have overflowed into no number at all.
      if (!(totalOf(tried) <= LIMITS.patternWays)) return true;

      const ordered = [...tried].sort(([a], [b]) => a - b);
      steps += kinds.length * ordered.length;
      if (steps > MOST_STEPS) break;
      for (const kind of kinds) {
        const read = new Map(ordered.filter(([at]) => kind.has(atoms[at] ?? '')));
        const [key, total] = [[...read.keys()].join(), totalOf(read)];
        if (total <= (best.get(key) ?? 0)) continue;
        best.set(key, total);
        longer.set(key, read);
      }
    }
    const ranked = [...longer].sort(([a], [b]) => (best.get(b) ?? 0) - (best.get(a) ?? 0));
    texts = ranked.slice(0, KEPT_TEXTS).map(([, ways]) => ways);
  }
  return false;
}

function totalOf(ways: Ways): number {
  let total = 0;
  for (const each of ways.values()) total += each;
  return total;
}
