import { COMMA, COUNT, isCourtesy } from '../items.ts';
import { cuts, has, pieces, split, trimMarks, without } from '../phrase.ts';
import { ADD, REMOVE } from './grammar.ts';
import { CONTENT } from './new-parts.ts';

const COURTESY =
  /^(?:(?:ok(?:ay)?|now|also|and|then|but|next|finally|actually|oh|please|pls|maybe|(?:can|could|would) (?:you|we)|let['’]?s|i(?: would|['’]d) like(?: you)? to|i (?:want|need)(?: you)? to|i(?: would|['’]d) (?:like|prefer)(?! an? )|i want(?! an? ))[,!]? ){1,6}/i;
/** In "set the message to Thanks", the word is the text. */
const LAST_COURTESY = /(?<!\b(?:to|says?|saying)) (?:please|pls|thanks)$/i;
const BETWEEN_SENTENCES = /\n|;|(?<!\b(?:e\.g|i\.e|vs|no|mr|mrs|ms|dr|st))[.!] /i;
const BETWEEN_CLAUSES = new RegExp(
  `(?:${COMMA}) ?(?:and |but |& )?| (?:and|&|but(?= (?:make|keep|leave))) |,? (?=then (?!show|ask))|(?<=\\?) (?=also|and|then|can)`,
  'i',
);
const OBJECT = '(?:it|this|them|the|all|every\\w*)\\b';
const VERB = new RegExp(
  `^(?:${[
    `(?:${ADD}|${REMOVE.replace('|no|without', '')}|make|put|move|rename|relabel|set|change|turn|convert|swap|replace|require|show|use|give|keep|leave|limit|exclude|ask|format|round|don['’]?t|do not|always|only|just) (?!\\(|(?:field|date|type)\\b)`,
    `(?:call|title|name|label|mark|sort|order|group|split|break|colou?r|facet|stack|filter|switch|default|take|have) (?:${OBJECT}|by |into |to )`,
    `(?:sort(?:ed)?|unstack|stack(?:ed)?|horizontal(?:ly)?|vertical|(?:top|bottom) ${COUNT}|(?:${COUNT}|single)[ -](?:column|step)s?|(?:dai|week|month|quarter|year)ly|no \\w+|(?:when|if) .*\\b(?:show|hide|ask) .*)$`,
    '(?:sorted|grouped|colou?red|faceted|stacked) by |the .{1,40} should |\\S+ should ',
  ].join('|')})`,
  'i',
);
const NEED = '(?:required|optional|mandatory)';
const PLACE =
  '(?:first|last|up|down|(?:at|to) the (?:very )?(?:top|bottom|end|start)|(?:before|after|above|below) .+)';
const OTHER_PART = `(?:an? |the )?(?:(?:${CONTENT})(?::| "| saying| that| called)|divider|search|(?:\\S+ )?filter|table\\b(?! number))`;

/** A verb that no reader knows shows only by its object: "sing a song", "tell me a joke". */
const ORDER =
  /^(?!(?:if|when|unless|except|not|or|all|both|[aio]n|at|by|for|from|of|to|with|within|inside|before|after|above|below|under) )\p{L}+ (?:(?:an?|the|me|us|some) |(?:it|them)\b)/iu;
const MOST_CUTS = 4;

/** Where an item goes on with the verb of the clause before: the clause so far, and then the item. */
const ECHOES: [clause: RegExp, item: RegExp][] = [
  [new RegExp(`^(?!${ADD} ).*\\b${NEED}$`, 'i'), new RegExp(`(?<!except.*). ${NEED}$`, 'i')],
  [/^(?:rename|change|set) .* to ./i, /. to ./i],
  [new RegExp(`^(?:move|put|${ADD}) .* ${PLACE}$`, 'i'), new RegExp(`^an? |. ${PLACE}$`, 'i')],
  [
    new RegExp(`^make .* (?:an? \\S+(?: \\S+)?|${NEED})$`, 'i'),
    new RegExp(`^(?!an? ).+ (?:an? \\S+|${NEED})`, 'i'),
  ],
  [new RegExp(`^${ADD} `, 'i'), new RegExp(`^${OTHER_PART}`, 'i')],
  [new RegExp(`^${ADD} ${OTHER_PART}`, 'i'), /^an? /i],
];

/** Splits a request into one clause for each thing to do. In `rename a to b and c to d`, both get the verb. */
export function clausesOf(text: string): string[] {
  return sentencesIn(text).flatMap((sentence) => {
    const clauses: string[] = [];
    for (const { separator, text: item } of pieces(sentence, BETWEEN_CLAUSES)) {
      const last = clauses.at(-1);
      const plain = without(item, COURTESY);
      if (isCourtesy(item) || (!last && !without(`${item} `, COURTESY))) continue;

      const hasVerb = has(without(plain, LAST_COURTESY), VERB);
      if (last === undefined || (hasVerb && !awaitsVerb(last, plain))) clauses.push(plain);
      else if (ECHOES.some(([clause, next]) => has(last, clause) && has(plain, next)))
        clauses.push(`${verbOf(last)}${plain}`);
      else clauses[clauses.length - 1] = `${last}${separator || ' '}${item}`;
    }
    return clauses.map((clause) => without(trimMarks(clause), LAST_COURTESY)).filter(Boolean);
  });
}

/** The ways to take a clause as two, longest head first, for when it cannot be done as one. */
export function halvesOf(clause: string): { head: string; tail: string; isOrder: boolean }[] {
  return cuts(clause, BETWEEN_CLAUSES)
    .slice(0, MOST_CUTS)
    .reverse()
    .map(({ before, after }) => ({ head: trimMarks(before), tail: without(after, COURTESY) }))
    .filter(({ head, tail }) => head && tail)
    .map((halves) => ({ ...halves, isOrder: has(halves.tail, ORDER) }));
}

/** A clause without the verb that it borrowed from the one before, to quote back to whoever typed the text. */
export function asTyped(clause: string, text: string): string {
  const own = clause.slice(verbOf(clause).length);
  return !text.includes(clause) && text.includes(own) ? own : clause;
}

/** Lines under `add these fields:` belong to it, and the mark of a polite question belongs to no label. */
function sentencesIn(text: string): string[] {
  const sentences: string[] = [];
  for (const line of split(text, BETWEEN_SENTENCES)) {
    const sentence = has(line, /^(?:can|could|would) (?:you|we)/i) ? line.replace(/\?$/, '') : line;
    const last = sentences.at(-1) ?? '';
    const isListed =
      has(last, /^[^\n]*(?::$|:\n|(?:steps|pages): )/i) && !has(without(sentence, COURTESY), VERB);
    if (isListed) sentences[sentences.length - 1] = `${last}\n${sentence}`;
    else sentences.push(sentence);
  }
  return sentences;
}

/** "If they say yes, show the phone" is one clause, and so is "add a phone, only when…". */
function awaitsVerb(clause: string, item: string): boolean {
  const isOpen = has(
    clause,
    /^(?:only )?(?:when|if|unless) (?!.*\b(?:show|hide|ask)\b)|^(?:after|before|below|above|under|at the) [^,]+$/i,
  );
  return (
    isOpen ||
    (has(clause, new RegExp(`^${ADD} `, 'i')) &&
      has(item, /^(?:only (?:show\w* )?(?:when|if)|limit(?:ed)? to|no (?:more|less))\b/i))
  );
}

function verbOf(clause: string): string {
  return /^(?:make|rename|change|set|move|put|add|insert|include) /i.exec(clause)?.[0] ?? '';
}
