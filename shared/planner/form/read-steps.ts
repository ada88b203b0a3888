import { entriesOf } from '../items.ts';
import { cut, has, inside, partsOf, pieces, shapes, split, toLabel, trimMarks, without } from '../phrase.ts';
import { kindImplied } from './input-kinds.ts';

/** The steps of a form, and what is said before the first. */
export interface StepOutline {
  lead: string;
  steps: { title: string; body: string }[];
}

const NUMBER = '(?:\\d\\d?|one|two|three|four|five|six)';
const ORDINAL = '(?:first|second|third|fourth|fifth|next|last|final)';
const MARK = new RegExp(
  `(?:^|[,;.:\\n] ?| (?=(?:and )?(?:step|page) \\d))(?:and )?(?:then )?(?:[io]n )?(?:(?:step|page|part) ${NUMBER}\\b|(?:the |a )?${ORDINAL} (?:step|page)\\b)`,
  'i',
);
const HAS = '(?:(?:should )?(?:has|have|asks?(?: for)?|collects?|contains?|includes?)|with|for|is)';
const TITLED = shapes(
  `(?:(?:is )?(?:called|named|titled) )?(?<title>"_*")[:,]? (?:${HAS} )?(?<body>.+)`,
  `(?<title>\\(_*\\))(?::| ${HAS}| [-–—]|\\n) ?(?<body>.+)`,
  `(?:is )?(?:called|named|titled) (?<title>[^,:]+?)(?::| ${HAS}) (?<body>.+)`,
  `(?!${HAS} )(?<title>[^,:\\n(]{1,40}?)(?::?\\n|: | [-–—] | with (?!options))(?<body>.+)`,
  `(?:is |for )?(?<title>[^,:\\n(]{1,40}?) (?<body>\\(_*\\))`,
);
const BETWEEN_STEPS =
  /(?:[;\n]|(?<=\))[,.]? (?=[^,:(]{1,40}[(:])|\. |,? (?=(?:and )?then ))(?: ?(?:and )?(?:then |finally )?)/i;

/** Finds `step 1: …, step 2: …`. Where steps are `expected`, `You (name), Order (size)` and `…, then …` do too. */
export function stepOutline(text: string, expected: boolean): StepOutline | undefined {
  const marked = pieces(text, MARK);
  const steps = marked.filter(({ separator }) => separator);
  if (steps.length > 1) {
    const lead = marked[0]?.separator ? '' : (marked[0]?.text ?? '');
    return {
      lead,
      steps: steps.map(({ text: step }, at) =>
        readStep(step, at, (list) => entriesOf(list).some(kindImplied)),
      ),
    };
  }

  const parts = expected ? split(text, BETWEEN_STEPS) : [];
  const isSequence = has(text, / then /i) || parts.every((part) => partsOf(trimMarks(part), TITLED));
  if (parts.length < 2 || !isSequence) return undefined;
  return {
    lead: '',
    steps: parts.map((part, at) => readStep(without(part, /^first,? (?=ask|their|the )/i), at)),
  };
}

/** Items in order, shared out as evenly as they go. */
export function evenParts<T>(items: T[], count: number): T[][] {
  const edge = (part: number) => Math.ceil((part * items.length) / count);
  return Array.from({ length: count }, (_, part) => items.slice(edge(part), edge(part + 1)));
}

function readStep(
  typed: string,
  at: number,
  namesFields = (_list: string) => true,
): StepOutline['steps'][number] {
  const text = trimMarks(typed);
  const parts = partsOf(text, TITLED);
  // In "plan (Free, Pro)" the bracket holds options, so "plan" is a field and no title.
  const isField = has(parts?.body ?? '', /^\(_*\)$/) && !namesFields(inside(parts?.body ?? ''));
  const { title, body = text } = (!isField && parts) || {};
  const fields = has(body, /^\(_*\)$/)
    ? inside(body)
    : (cut(body, new RegExp(`^${HAS} `, 'i'))?.after ?? body);
  return {
    title: toLabel(has(title ?? '', /^\(/) ? inside(title ?? '') : (title ?? '')) || `Step ${at + 1}`,
    body: fields,
  };
}
