import { minifySync, parseSync } from 'rolldown/utils';
import { isObject } from '#shared/json.ts';
import type { Piece } from '#shared/resource/packs.ts';

interface Declaration {
  name: string;
  start: number;
  js: string;
  /** Every name in it, in order. */
  names: string[];
}

export interface Split {
  /** `start` is where each stood in the code that was given. */
  pieces: (Piece & { start: number })[];
  /** The place of each export. */
  entries: Record<string, number>;
}

/** Shortens the names in a bundle, and cuts it into its top-level declarations. */
export function splitBundle(code: string): Split {
  const long = read(code);
  const short = read(
    minifySync('view.js', code, { module: true, mangle: { toplevel: true }, compress: false }).code,
  );
  const places = new Map(long.declarations.map(({ name }, at) => [name, at]));

  const pieces = long.declarations.map(({ names, start }, at) => {
    const own = short.declarations[at];
    if (own?.names.length !== names.length) throw new Error('Shortening the names changed the code.');

    // A local name may hide a top-level one in either copy. A reference has the declaration's name in both.
    const uses = names.flatMap((name, index) => {
      const place = places.get(name) ?? at;
      return place !== at && short.declarations[place]?.name === own.names[index] ? place : [];
    });
    return { name: own.name, js: own.js, uses: [...new Set(uses)], start };
  });
  return {
    pieces,
    entries: Object.fromEntries(long.exports.map(([name, local]) => [name, places.get(local) ?? -1])),
  };
}

function read(code: string): { declarations: Declaration[]; exports: [string, string][] } {
  const declarations: Declaration[] = [];
  const exports: [string, string][] = [];
  const nameOf = (node: unknown) => String(isObject(node) && (node.name ?? node.value));

  for (const statement of parseSync('view.js', code).program.body) {
    if (statement.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of statement.specifiers) exports.push([nameOf(exported), nameOf(local)]);
      continue;
    }
    for (const node of statement.type === 'VariableDeclaration' ? statement.declarations : [statement]) {
      const js = code.slice(node.start, node.end);
      // Such code would have to be in every page, or in none.
      if (
        (node.type !== 'FunctionDeclaration' && node.type !== 'VariableDeclarator') ||
        node.id?.type !== 'Identifier'
      )
        throw new Error(
          `A view's modules may only declare functions and plain variables, but one has: ${js.slice(0, 200)}`,
        );
      declarations.push({ name: node.id.name, start: node.start, js, names: namesIn(node) });
    }
  }
  return { declarations, exports };
}

function namesIn(node: unknown): string[] {
  if (Array.isArray(node)) return node.flatMap(namesIn);
  if (!isObject(node)) return [];
  if (node.type === 'Identifier') return [String(node.name)];
  const isLabel = (key: string) => (key === 'property' || key === 'key') && !node.computed;
  return Object.entries(node).flatMap(([key, child]) => (isLabel(key) ? [] : namesIn(child)));
}
