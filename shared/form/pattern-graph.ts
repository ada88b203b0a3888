/** For each position in a pattern, the number of ways to be there. */
export type Ways = Map<number, number>;

/** A regular expression as the places where it reads a character. The first is its start, and the last its end. */
export interface PatternGraph {
  /** For each position, the source of what it reads, such as `[a-z]`. */
  atoms: string[];
  /** For each position, those that may come next. */
  next: Ways[];
}

/** A piece of a pattern, with the number of ways in which it matches nothing. */
interface Piece {
  empty: number;
  first: Ways;
  last: Ways;
}

/** Each copy of a repeated piece needs positions of its own. */
type Make = () => Piece;

const MOST_PIECES = 20_000;
const MOST_LINKS = 100_000;
/** A longer repeat is read as one with no end. */
const MOST_COPIES = 64;
const NOTHING = '[]';
const EMPTY: Piece = { empty: 1, first: new Map(), last: new Map() };

const TOKEN =
  /\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|.)|./gsu;

/** The graph of a valid pattern. Throws a `RangeError` if it is too large to draw. */
export function patternGraph(pattern: string): PatternGraph {
  const graph: PatternGraph = { atoms: [], next: [] };
  const tokens = (pattern.match(TOKEN) ?? []).reverse();
  let [pieces, links] = [0, 0];

  function position(source: string): Piece {
    const here = new Map([[graph.atoms.push(source) - 1, 1]]);
    graph.next.push(new Map());
    return { empty: 0, first: here, last: here };
  }

  function link(from: Ways, to: Ways): void {
    links += from.size * to.size;
    if (++pieces > MOST_PIECES || links > MOST_LINKS) throw new RangeError('The pattern is too large.');
    for (const [at, ways] of from) addWays(graph.next[at] ?? new Map(), to, ways);
  }

  function join(left: Piece, right: Piece): Piece {
    link(left.last, right.first);
    return {
      empty: left.empty * right.empty,
      first: addWays(new Map(left.first), right.first, left.empty),
      last: addWays(new Map(right.last), left.last, right.empty),
    };
  }

  function repeat(make: Make, least: number, most: number): Piece {
    const isEndless = most > MOST_COPIES;
    const needed = Math.min(least, MOST_COPIES);
    let piece = EMPTY;
    if (isEndless) {
      piece = make();
      link(piece.last, piece.first);
      if (least === 0) piece = { ...piece, empty: 1 };
    }
    // A turn that is not needed may not match nothing, so skipping it is the only way to do that.
    for (let left = isEndless ? 0 : most - least; left > 0; left--)
      piece = { ...join({ ...make(), empty: 0 }, piece), empty: 1 };
    for (let left = needed - Number(isEndless); left > 0; left--) piece = join(make(), piece);
    return piece;
  }

  function readAtom(token: string): Make {
    if (/^([$^]|\\[bB])$/.test(token)) return () => EMPTY;
    // A reference to a group may read anything.
    if (!token.startsWith('(')) return () => position(/^\\[1-9k]/.test(token) ? '[^]' : token);

    const inner = readAlternatives();
    // A lookaround does its work, and leads nowhere.
    return /^\(\?<?[=!]/.test(token) ? () => ({ ...EMPTY, first: inner().first }) : inner;
  }

  /** Reads up to and including the bracket that ends them. */
  function readAlternatives(): Make {
    const branches: Make[][] = [[]];
    for (let token = tokens.pop(); token && token !== ')'; token = tokens.pop()) {
      if (token === '|') {
        branches.push([]);
        continue;
      }
      const make = readAtom(token);
      const counts = countsOf(tokens.at(-1));
      if (counts) tokens.pop();
      branches.at(-1)?.push(counts ? () => repeat(make, ...counts) : make);
    }
    return () => either(branches.map((makes) => makes.reduce((piece, make) => join(piece, make()), EMPTY)));
  }

  join(join(position(NOTHING), readAlternatives()()), position(NOTHING));
  return graph;
}

/** Adds some ways to a total, each as many times as given. */
export function addWays(total: Ways, more: Ways, times = 1): Ways {
  if (times > 0) for (const [at, ways] of more) total.set(at, (total.get(at) ?? 0) + ways * times);
  return total;
}

function either(pieces: Piece[]): Piece {
  const all: Piece = { empty: 0, first: new Map(), last: new Map() };
  for (const { empty, first, last } of pieces) {
    all.empty += empty;
    addWays(all.first, first);
    addWays(all.last, last);
  }
  return all;
}

function countsOf(token = ''): [least: number, most: number] | undefined {
  if (/^[*+?]/.test(token)) return [token[0] === '+' ? 1 : 0, token[0] === '?' ? 1 : Infinity];
  const [, least, comma, most] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? [];
  return least ? [Number(least), comma ? Number(most || Infinity) : Number(least)] : undefined;
}
