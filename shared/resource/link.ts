import type { Packs, Piece } from './packs.ts';

/** Most of a view's code runs as it opens. This hint spares Chromium from parsing each function twice. */
const COMPILE_AT_ONCE = '//# allFunctionsCalledOnLoad\n';

/** The script that starts a view with some components and one bridge, and the styles that go with it. */
export function link(
  { pieces, styles, entries }: Packs,
  components: string[],
  bridge: string,
): { js: string; css: string } {
  const roots = ['start', bridge, ...components].map((name) => {
    const entry = entries[name];
    if (!entry) throw new Error(`The view bundle has nothing named "${name}". Run "npm run build".`);
    return entry;
  });
  const [start, connect, ...drawers] = roots.map(({ piece }) => pieces[piece]?.name);
  const reached = reachedFrom(
    roots.map(({ piece }) => piece),
    pieces,
  );
  const sheets = new Set(roots.flatMap((entry) => entry.styles));

  const declared = declare(pieces.filter((_, at) => reached.has(at)));
  return {
    js: `${COMPILE_AT_ONCE}"use strict";{${declared}${start}({${components.map((name, at) => `${name}:${drawers[at]}`)}},${connect})}`,
    css: styles.filter((_, at) => sheets.has(at)).join(''),
  };
}

/** The places of some pieces, and of all that they lead to. */
export function reachedFrom(places: number[], pieces: Piece[]): Set<number> {
  const reached = new Set(places);
  for (const at of reached) for (const used of pieces[at]?.uses ?? []) reached.add(used);
  return reached;
}

/** Functions are hoisted, so they can all come first, and the variables share one statement. */
function declare(pieces: Piece[]): string {
  const isFunction = ({ js, name }: Piece) => js !== name && !js.startsWith(`${name}=`);
  const variables = pieces.filter((piece) => !isFunction(piece)).map(({ js }) => js);
  const functions = pieces.filter(isFunction).map(({ js }) => js);
  return `${functions.join('')}${variables.length > 0 ? `let ${variables};` : ''}`;
}
