/** A block of declarations. */
export interface CssRule {
  selector: string;
  /** Whether it is inside another block, such as a media query, and so may not apply. */
  isNested: boolean;
  declarations: Map<string, string>;
}

const STRING = String.raw`"[^"\n]*"?|'[^'\n]*'?`;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const ADDRESS = String.raw`url\(\s*(?:${STRING}|[^)\s]*)`;

/** The blocks of a style sheet. */
export function readCss(css: string): CssRule[] {
  const rules: CssRule[] = [];
  const open: CssRule[] = [];
  let pending = '';

  for (const [token] of css.matchAll(new RegExp(`${COMMENT}|${ADDRESS}|${STRING}|[\\w-]+|[^]`, 'gi'))) {
    if (token.startsWith('/*')) continue;
    if (!'{;}'.includes(token)) {
      pending += token;
      continue;
    }

    if (token === '{') {
      const rule = { selector: pending.trim(), isNested: open.length > 0, declarations: new Map() };
      rules.push(rule);
      open.push(rule);
    } else {
      const [name = '', ...value] = pending.toLowerCase().split(':');
      if (value.length > 0) open.at(-1)?.declarations.set(name.trim(), value.join(':').trim());
      if (token === '}') open.pop();
    }
    pending = '';
  }
  return rules;
}

/** The addresses that a style sheet loads. A namespace, or an address inside a string, is none. */
export function cssAddresses(css: string): { address: string; isImport: boolean }[] {
  const load = `(@import\\s*)?(${ADDRESS}|${STRING})`;
  return [...css.matchAll(new RegExp(`${COMMENT}|@namespace[^;]*|${load}`, 'gi'))].flatMap(
    ([, rule, value = '']) => {
      const address = value.replace(/^(url\(\s*)?["']?|["']$/gi, '');
      return address && (rule || /^url/i.test(value)) ? { address, isImport: Boolean(rule) } : [];
    },
  );
}
