import { around, cuts, has, inside, partsOf, shapes, trimMarks } from '../phrase.ts';

/** A phrase, and the condition that came with it, such as `if topic is Other`. Either may be empty. */
export interface Conditional {
  text: string;
  when?: string;
}

const IF = '(?:if|when|unless)';
const SHOWN =
  '(?:(?:that|which) )?(?:is |should )?(?:only )?(?:be )?(?:shown?|shows(?: up)?|appears?|visible|displayed|asked)';
const LEADING = shapes(
  `(?:but )?(?:only )?(?<when>${IF} .+?) (?:then )?(?:also )?(?<verb>ask(?: them)?(?: for)?|show|add) (?<text>.+)`,
  `(?:but )?(?:only )?(?<when>${IF} (?:yes|no|so|not|other)):? (?<text>.+)`,
  `(?:but )?(?<when>${IF} .+)`,
);
const TRAILING = new RegExp(`(?:^| )(?:but )?(?:${SHOWN} )?(?:only )?${IF} `, 'i');

/**
 * Takes a condition off a phrase. A bare "if" may as well be part of a label, as in "phone (if any)",
 * so it counts only if it `isAbout` a field.
 */
export function takeCondition(phrase: string, isAbout: (when: string) => boolean): Conditional {
  const leading = partsOf(phrase, LEADING);
  if (leading?.when && (leading.verb || isAbout(leading.when)))
    return { text: leading.text ?? '', when: leading.when };

  for (const bracket of cuts(phrase, /\(_*\)/).slice(0, 3)) {
    const within = trailing(inside(bracket.match), isAbout);
    const rest = within?.text
      ? `${bracket.before} (${within.text}) ${bracket.after}`.trim()
      : around(bracket);
    if (within) return { text: rest, when: within.when };
  }
  return trailing(phrase, isAbout) ?? { text: phrase };
}

function trailing(phrase: string, isAbout: (when: string) => boolean): Conditional | undefined {
  const [found] = cuts(phrase, TRAILING);
  const [word = '', ...others] = found?.match.split(' ').reverse() ?? [];
  const when = `${word} ${found?.after}`;
  if (!found || !(others.length > 0 || has(found.before, /^(?:only )?show /i) || isAbout(when)))
    return undefined;
  return { text: trimMarks(found.before), when };
}
