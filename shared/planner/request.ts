import type { ViewKind } from '../project/schema.ts';
import { anyOf, around, bare, cut, has, toLabel, trimMarks, without } from './phrase.ts';

/** A description, taken apart. */
export interface Request {
  /** Left out when no word names it. */
  kind?: ViewKind;
  /** The title, if one was given in so many words. */
  title?: string;
  /** The courtesies that it opens with. Over data, their "new" or "small" may be part of a column's name. */
  opening: string;
  /** All but the title and the opening courtesies. */
  text: string;
}

/** `feedback form for my café` and `name, email`: what a view is, and what goes in it. */
export interface Outline {
  head: string;
  body: string;
}

const KIND_WORDS: [ViewKind, RegExp][] = [
  ['form', anyOf('forms?(?= |$|[:,.(\\n])')],
  ['dashboard', anyOf('dash ?boa?rd|dashbaord|dasboard')],
  ['chart', anyOf('(?:bar|line|pie)?(?:charts?|graphs?|plot)')],
];
const KIND_HINTS: [ViewKind, RegExp][] = [
  [
    'form',
    anyOf('survey|questionnaire|quiz|poll|rsvp|sign[ -]?up(?! by)|registration|log ?in|waitlist|fields'),
  ],
  ['dashboard', anyOf('overview|kpis?|metrics|stats|scorecard|status (?:page|board)')],
  ['chart', anyOf('histogram|pie|donut|doughnut|bars|scatter(?:plot)?|visuali[sz]e')],
];

const OPENING = new RegExp(
  `^(?:(?:${[
    "hi|hey|hello|please|pls|(?:can|could|would) you|i(?: would|['’]d) like|(?:i|we) (?:need|want)|let['’]s|help",
    'to|make|create|build|generate|design|draw|give|show|set up|me|us|an?|simple|basic|quick|new|small|little',
  ].join('|')})[,!]? ){1,10}`,
  'i',
);
const INTO_BODY = new RegExp(
  ` (?:(?:that|which|to|it) )?(?:should )?(?:${[
    'with|w/|has|have|having|contain(?:s|ing)?|includ(?:e|es|ing)|show(?:s|ing)?|display(?:s|ing)?|track(?:s|ing)?',
    'ask(?:s|ing)?|collect(?:s|ing)?|captur(?:e|es|ing)|where|(?=without)',
  ].join(
    '|',
  )})(?:(?<= )|(?=[ :\\n]|$))| (?:that|which) (?=sends|saves|posts|emails)|[:,;\\n]|[.?!](?: |$)| [-–—] | (?=\\(_*\\)$)`,
  'i',
);

const TITLED = anyOf('(?:with (?:the|a) )?(?:title|heading)(?: of| is)?:?(?= ")|(?:en)?titled|called|named');
const TITLE_CLAUSE =
  /(?:^|[,.;\n] ?(?:and )?| and )(?:(?:call|title|name) it|titled|the title (?:is|should be)|title:(?! ?(?:text|required|optional)))(?= )|(?:^|[,.;\n] ?| and )(?:the )?title(?= ")/i;
const TITLE_END = /(?<=^"_*")|[,;:\n(]|\.(?: |$)| (?:with|showing|containing|that|asking) /i;

/** Finds the kind of view that is asked for, and its title. A "survey" that `isOfData` is no hint of a form. */
export function readRequest(description: string, isOfData: (word: string) => boolean = () => false): Request {
  const text = without(description, OPENING);
  const kind = kindOf(text, isOfData);
  return {
    kind,
    opening: cut(description, OPENING)?.match ?? '',
    ...takeTitle(text, kind === 'chart' ? text : outlineOf(text).head),
  };
}

/** Takes out `titled "…"` if it starts within `scope`, the start of the text, or in a clause of its own. */
export function takeTitle(text: string, scope = text): Pick<Request, 'title' | 'text'> {
  const early = cut(text, TITLED);
  const found = early && early.before.length <= scope.length ? early : cut(text, TITLE_CLAUSE);
  if (!found) return { text };

  const title = cut(found.after, TITLE_END)?.before ?? found.after;
  const rest = found.after.slice(title.length);
  return { title: toLabel(title).trim() || undefined, text: trimMarks(found.before + rest) };
}

/** Splits a description where the list of its contents starts. */
export function outlineOf(text: string): Outline {
  // In "time tracking form" and "show and tell form", the list cannot start before the kind is named.
  const named = KIND_WORDS.slice(0, 2).flatMap(([, word]) => cut(text, word) ?? []);
  const skip = Math.min(...named.map(({ before }) => before.length));
  const start = skip < 60 && !has(text.slice(0, skip), /[:,\n]| with /) ? skip : 0;

  const found = cut(text.slice(start), INTO_BODY);
  if (!found) return { head: text, body: '' };

  // In "form to collect feedback: name, email", the verb only gives the purpose.
  const later = /^to /i.test(found.match) ? cut(found.after, /(?<=^[^,:\n]{1,40})(?::| with )/) : undefined;
  if (later)
    return {
      head: trimMarks(text.slice(0, text.length - found.after.length) + later.before),
      body: later.after,
    };

  return { head: `${text.slice(0, start)} ${found.before}`.trim(), body: trimMarks(found.after) };
}

/** A title from the head of a description. `form for job applications` gives `Job applications`. */
export function titleOf(head: string): string {
  const quoted = cut(head, /"_*"/);
  if (quoted) return toLabel(quoted.match);
  const plain = without(head, / (?:please|pls)$/i);
  const subject = cut(plain, /^(?:form|dashboard) (?:for|to|about|of|on|so) /i);
  return toLabel(subject ? bare(around(subject)) : plain);
}

function kindOf(text: string, isOfData: (word: string) => boolean): ViewKind | undefined {
  // The last such word before the details is the noun: a "chart request form" is a form.
  const opening = cut(text, / (?:with|of|for|showing|to) |[:,\n]/i)?.before ?? text;
  return (
    placed(opening, KIND_WORDS).at(-1) ??
    placed(opening, KIND_HINTS, isOfData).at(-1) ??
    placed(text, KIND_WORDS)[0] ??
    placed(text, KIND_HINTS, isOfData)[0]
  );
}

/** The kinds that a text names, in its order. */
function placed(text: string, words: [ViewKind, RegExp][], isOfData?: (word: string) => boolean): ViewKind[] {
  return words
    .flatMap(([kind, word]) => {
      const found = cut(text, word);
      return found && !isOfData?.(found.match) ? { kind, at: found.before.length } : [];
    })
    .sort((a, b) => a.at - b.at)
    .map(({ kind }) => kind);
}
