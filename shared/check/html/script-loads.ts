/** An address that a script names where it would be fetched. */
export interface ScriptLoad {
  address: string;
  how: 'import' | 'import()' | 'connection';
}

/** Enough to hold the longest of the openings below. */
const LOOK_BEHIND = 40;

const OPENINGS: [RegExp, ScriptLoad['how']][] = [
  [/(?<![\w$.])(import|from)\s*$/, 'import'],
  [/(?<![\w$.])import\s*\(\s*$/, 'import()'],
  [/((?<![\w$.])|\b(window|self|globalThis)\.)fetch\s*\(\s*$/, 'connection'],
  [/(\bnew\s+(WebSocket|EventSource)|\.sendBeacon)\s*\(\s*$/, 'connection'],
  [/\.open\s*\(\s*["'](GET|POST|PUT|PATCH|DELETE)["']\s*,\s*$/i, 'connection'],
];

/** After these, a slash starts a regular expression, and does not divide. */
const BEFORE_PATTERN = /(^|[(,=:[!&|?{};+*%>~^-]|\b(return|typeof|case|in|of|void))\s*$/;

/** The addresses that code imports or connects to. One in a comment, or in any other string, is no load. */
export function scriptLoads(code: string): ScriptLoad[] {
  const loads: ScriptLoad[] = [];
  const marks = /["'`/{}]/g;
  /** For each open brace, whether it is that of a `${`. */
  const braces: boolean[] = [];

  for (let found = marks.exec(code); found; found = marks.exec(code)) {
    const { 0: mark, index: at } = found;
    const before = code.slice(Math.max(0, at - LOOK_BEHIND), at);

    if (mark === '{') braces.push(false);
    else if (mark === '/') marks.lastIndex = afterSlash(code, at, before);
    else if (mark !== '}' || braces.pop()) {
      const end = endOfText(code, at + 1, mark === '}' ? '`' : mark);
      const isCut = code[end] === '{';
      if (isCut) braces.push(true);
      marks.lastIndex = end + 1;

      const address = code.slice(at + 1, isCut ? end - 1 : end);
      // Where more is joined on, the host is known only if a path has begun.
      const goesOn = isCut || /^\s*\+/.test(code.slice(end + 1, end + 8));
      const isAddress = (goesOn ? /^(https?|wss?):\/\/[^/]+\// : /^(https?|wss?):\/\/./).test(address);
      const how = isAddress && mark !== '}' && OPENINGS.find(([opening]) => opening.test(before))?.[1];
      if (how) loads.push({ address, how });
    }
  }
  return loads;
}

/** Only a template spans lines, so a quote that was misread does no harm beyond its own. */
function endOfText(code: string, from: number, quote: string): number {
  for (let at = from; at < code.length; at++) {
    if (code[at] === '\\') at++;
    else if (code[at] === quote || (code[at] === '\n' && quote !== '`')) return at;
    else if (quote === '`' && code.startsWith('${', at)) return at + 1;
  }
  return code.length;
}

function afterSlash(code: string, start: number, before: string): number {
  const closing = code[start + 1] === '/' ? '\n' : code[start + 1] === '*' && '*/';
  if (closing) {
    const end = code.indexOf(closing, start + 2);
    return end < 0 ? code.length : end + closing.length;
  }
  if (!BEFORE_PATTERN.test(before)) return start + 1;

  let inClass = false;
  for (let at = start + 1; at < code.length; at++) {
    if (code[at] === '\\') at++;
    else if (code[at] === '[' || code[at] === ']') inClass = code[at] === '[';
    else if (code[at] === '\n' || (code[at] === '/' && !inClass)) return at + 1;
  }
  return code.length;
}
