import { contrastOf } from '../colours.ts';
import { brief } from '../report.ts';
import { type Fault, fault } from '../rules.ts';
import { isHidden } from './labels.ts';
import { readCss } from './read-css.ts';
import { type Element, lineage } from './read-html.ts';
import { type StyleOf, stylesOf, UNSURE } from './styles.ts';

/** WCAG's AA levels. */
const LEAST = { usual: 4.5, large: 3 };
/** Each element is tried against each rule. A page beyond these is no plain case. */
const MOST = { elements: 3000, rules: 3000, faults: 5 };

const NOT_SHOWN = /^(script|style|title|noscript|iframe|head|svg|option)$/;
/** A browser gives these colours of their own. */
const OWN_COLOUR = /^(a|button|select|textarea|mark|dialog)$/;
const OWN_BACKGROUND = /^(button|select|textarea|mark|dialog)$/;

/** Text that is hard to read, where the page itself plainly sets both its colour and what is behind it. */
export function contrastFaults(elements: Element[]): Fault[] {
  const texts = elements.filter((element) => element.text.trim() && !lineage(element).some(isExempt));
  if (texts.length === 0 || elements.length > MOST.elements) return [];

  const sheets = elements.filter(({ tag }) => tag === 'style').map(({ text }) => text);
  const hasOtherSheets =
    sheets.some((css) => css.includes('@import')) ||
    elements.some(({ attributes, tag }) => tag === 'link' && /stylesheet/i.test(attributes.get('rel') ?? ''));
  const rules = sheets.flatMap(readCss);
  if (hasOtherSheets || rules.length > MOST.rules) return [];

  const styleOf = stylesOf(rules);
  const byColours = new Map(texts.flatMap((element) => faintText(element, styleOf)).reverse());
  return [...byColours.values()].reverse().slice(0, MOST.faults);
}

function isExempt(element: Element): boolean {
  return NOT_SHOWN.test(element.tag) || element.attributes.has('disabled') || isHidden(element);
}

function faintText(element: Element, styleOf: StyleOf): [colours: string, Fault][] {
  const line = lineage(element);
  const nearest = (read: (each: Element) => string | undefined) => line.map(read).find(Boolean) ?? UNSURE;

  const colour = nearest(
    (each) => styleOf(each, 'color') ?? (OWN_COLOUR.test(each.tag) ? UNSURE : undefined),
  );
  const behind = nearest((each) => {
    const own = styleOf(each, 'background', 'background-color', 'background-image');
    if (own) return /^(none|transparent)$/.test(own) ? undefined : own;
    // What is taken out of the flow may lie over anything.
    const floats = !/^(static|relative)$/.test(styleOf(each, 'position') ?? 'static');
    return floats || OWN_BACKGROUND.test(each.tag) ? UNSURE : undefined;
  });

  const size = line
    .map((each) => styleOf(each, 'font-size', 'font') ?? (/^h[1-3]$/.test(each.tag) ? UNSURE : undefined))
    .find(Boolean);
  const least = !size || /^(\d|1[0-8])(\.\d+)?px$/.test(size) ? LEAST.usual : LEAST.large;
  const ratio = contrastOf(colour, behind);
  if (ratio === undefined || ratio >= least) return [];

  const shown = Math.floor(ratio * 10) / 10;
  const message = `"${brief(element.text, 40)}" is ${colour} on ${behind}, a contrast of ${shown} to 1.`;
  return [
    [`${colour} ${behind}`, fault('contrast', message, `Reach ${least} to 1, or use the host's colours.`)],
  ];
}
