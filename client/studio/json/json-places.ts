import { jsonLanguage } from '@codemirror/lang-json';
import type { Path } from '#shared/bindings/path.ts';
import type { Mistake } from './read-json-text.ts';

type SyntaxNode = ReturnType<typeof jsonLanguage.parser.parse>['topNode'];

export interface Span {
  from: number;
  to: number;
}

const VALUES = ['Object', 'Array', 'String', 'Number', 'True', 'False', 'Null'];

/** The text to mark for a mistake. */
export function spanOf(text: string, { path, offset, near }: Mistake): Span {
  const top = jsonLanguage.parser.parse(text).topNode;
  if (!path) {
    const at = Math.min(offset ?? firstError(top) ?? text.length, Math.max(text.length - 1, 0));
    return { from: at, to: Math.min(at + 1, text.length) };
  }

  const { from, to, name } = valueAt(text, top.firstChild ?? top, path);
  if (name !== 'Object' && name !== 'Array') return { from, to };
  // Marking a whole object would bury the place, so mark the key or id that the message quotes.
  const quoted = near ? text.slice(from, to).lastIndexOf(near) : -1;
  return near && quoted >= 0
    ? { from: from + quoted, to: from + quoted + near.length }
    : { from, to: from + 1 };
}

/** The id of the innermost node around an offset. */
export function nodeIdAround(text: string, offset: number): string | undefined {
  let at: SyntaxNode | null = jsonLanguage.parser.parse(text).resolveInner(offset);
  for (; at; at = at.parent) {
    const id = at.name === 'Object' && propertyOf(text, at, 'props') && propertyOf(text, at, 'id');
    if (id) return text.slice(id.from + 1, id.to - 1);
  }
  return undefined;
}

/** The stretches in which two texts differ, so that replacing them leaves the cursor and the scroll alone. */
export function differences(before: string, after: string): (Span & { insert: string })[] {
  const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
  if (oldLines.length !== newLines.length) return [difference(before, after, 0)];

  let start = 0;
  return oldLines.flatMap((line, index) => {
    const changed = line === newLines[index] ? [] : difference(line, newLines[index] ?? '', start);
    start += line.length + 1;
    return changed;
  });
}

function difference(before: string, after: string, start: number): Span & { insert: string } {
  const most = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < most && before[from] === after[from]) from++;
  while (tail < most - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    from: start + from,
    to: start + before.length - tail,
    insert: after.slice(from, after.length - tail),
  };
}

/** The value at a path, or the deepest one on the way there. */
function valueAt(text: string, node: SyntaxNode, [key, ...rest]: Path): SyntaxNode {
  if (key === undefined) return node;
  const child = typeof key === 'number' ? entriesOf(node)[key] : propertyOf(text, node, key);
  return child ? valueAt(text, child, rest) : node;
}

function entriesOf(node: SyntaxNode): SyntaxNode[] {
  return VALUES.flatMap((name) => node.getChildren(name)).sort((a, b) => a.from - b.from);
}

function propertyOf(text: string, node: SyntaxNode, key: string): SyntaxNode | null | undefined {
  const isNamed = ({ firstChild }: SyntaxNode) =>
    firstChild && text.slice(firstChild.from + 1, firstChild.to - 1) === key;
  return node.getChildren('Property').find(isNamed)?.lastChild;
}

function firstError(top: SyntaxNode): number | undefined {
  for (const cursor = top.cursor(); cursor.next(); ) if (cursor.type.isError) return cursor.from;
  return undefined;
}
