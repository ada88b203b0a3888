import { cached } from '../../query/dictionary.ts';
import { type CssRule, readCss } from './read-css.ts';
import type { Element } from './read-html.ts';

/** Stands for a value that depends on more than is worked out here. */
export const UNSURE = '?';

/** What an element's own styles give for any of some properties: one value, `UNSURE`, or nothing. */
export type StyleOf = (element: Element, ...properties: string[]) => string | undefined;

/** The states that a page is not in when it opens. */
const PASSING = /::|:(hover|focus|active|visited|before|after)/;

interface Matcher extends CssRule {
  /** The tag, classes and id that an element must have. */
  needs: string[];
  /** Whether that is all, so that the rule is sure to apply. */
  isPlain: boolean;
}

/** Reads a page's own styles. It settles no cascade: rules that disagree give `UNSURE`. */
export function stylesOf(rules: CssRule[]): StyleOf {
  const matchers = rules.flatMap(matchersOf);
  const matching = cached((element: Element) => {
    const has = namesOf(element);
    return matchers.filter(({ needs }) => needs.every((name) => has.has(name)));
  });
  const inline = cached(({ attributes }: Element) => readCss(`{${attributes.get('style') ?? ''}}`));

  return (element, ...properties) => {
    const valuesIn = (from: CssRule[]) =>
      from.flatMap(({ declarations }) => properties.flatMap((name) => declarations.get(name) ?? []));
    const own = valuesIn(inline(element));
    const ruled = valuesIn(matching(element));
    if (ruled.some((value) => value.includes('!important'))) return UNSURE;

    const values = new Set(own.length > 0 ? own : ruled);
    if (values.size === 0) return undefined;
    const applies = own.length > 0 || valuesIn(matching(element).filter(({ isPlain }) => isPlain)).length > 0;
    return applies && values.size === 1 ? [...values][0] : UNSURE;
  };
}

function matchersOf(rule: CssRule): Matcher[] {
  if (/^(@font-face|@page|@property|from$|to$|[\d.]+%)/.test(rule.selector)) return [];
  return rule.selector.split(',').flatMap((written) => {
    const selector = written.trim().replace(':root', 'html');
    if (PASSING.test(selector)) return [];

    const last = selector.split(/[\s>+~]+/).at(-1) ?? '';
    // What cannot be read, such as a nested at-rule, needs nothing, and so makes every element unsure.
    const [known = ''] = selector.startsWith('@') ? [] : (/^[\w.#*-]*(?![^:[])/.exec(last) ?? []);
    const needs = known.match(/[.#]?[\w-]+/g) ?? [];
    return { ...rule, needs, isPlain: known === selector && !rule.isNested };
  });
}

function namesOf({ tag, attributes }: Element): Set<string> {
  const classes = attributes.get('class')?.split(/\s+/) ?? [];
  return new Set([tag, `#${attributes.get('id')}`, ...classes.map((name) => `.${name}`)]);
}
