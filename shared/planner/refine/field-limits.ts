import { refuse } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import { A_LIMIT, readLimits } from '../form/read-limits.ts';
import { has, partsOf, shapes } from '../phrase.ts';
import { CHANGE, REMOVE, statements } from './grammar.ts';
import { inReach, type Reader } from './scene.ts';
import { FIELD, targets } from './targets.ts';

/** Only how limits start, since the whole grammar of them takes long to compile. `readLimits` checks the rest. */
const LIMITS = String.raw`(?<limits>(?:(?:min(?:imum)?|max(?:imum)?|length|at|least|most|up to|no|more|less|fewer|than|over|under|above|below|between|from|after|before|until|out|of|in|steps?|exactly|limited to) ){0,4}-?[$€£]?\d.*?)`;
const SIDE = '(?<side>(?:min(?:imum)?|max(?:imum)?)(?: length| value| date)?|step(?: size)?|limit|range)';
const VALUE = String.raw`(?: to| at| of| is|:| =)? (?<value>-?[$€£]?\d.*)`;
const STATED = [
  ...shapes(
    `(?:allow|accept|require|add|set) (?:only )?(?:an? )?${LIMITS} (?:for|in|on|to) (?<target>.+)`,
    `(?:limit|restrict|cap) (?:(?<target>.+?) )?(?:to|at) (?:(?<value>[$€£]?[\\d,.]+k?(?: [a-z]+)?)|${LIMITS})`,
    `(?:${CHANGE} )?(?:the )?${SIDE} (?:of|for|on) (?<target>\\D.*?)${VALUE}`,
    `(?:${CHANGE} )?(?:the )?${SIDE} (?!of |to |at )(?<target>[a-z]\\D*?)(?: to| of| is|:)? (?<value>-?[$€£]?\\d.*)`,
    "(?<target>.+?) (?:can|must|should)(?:n?['’]t| ?not) (?:be (?:(?<floor>(?:less|lower|shorter) than|under|below)|(?:more|greater|longer) than|over|above)|exceed) (?<value>.+)",
    `(?:${CHANGE} )?(?:the )?(?:(?<target>.+?)(?:['’]s)? )??${SIDE} to (?<value>.+)`,
  ),
  ...statements(`(?:(?:should )?(?:go|goes|run|runs|allows?|accepts?|takes?) )?(?:an? )?${LIMITS}`),
];
const HAS_LIMIT = new RegExp(`^${A_LIMIT}`, 'i');
const LIFTED = shapes(
  `${REMOVE} (?:the )?(?:(?<before>.+?) )??(?:character |length )?${SIDE}s?(?: (?:of|from|for|on) (?<target>.+))?`,
);

/** `age between 18 and 65`, `limit the message to 500 characters`, `remove the maximum from guests`. */
export const readFieldLimits: Reader = (clause, scene) => {
  if (!inReach(scene).some(FIELD.fits)) return undefined;
  const lifted = partsOf(clause, LIFTED);
  if (lifted?.side && !/^step$/i.test(lifted.side)) {
    const sides = /^(?:min|max|step)/i.exec(lifted.side)?.[0].toLowerCase() ?? 'min|max|step';
    const props = ['min', 'max', 'step', 'minLength', 'maxLength'].filter((prop) =>
      new RegExp(sides).test(prop),
    );
    const cleared = Object.fromEntries(props.map((prop) => [prop, undefined]));
    return targets(lifted.target ?? lifted.before, scene, FIELD).flatMap((field) =>
      propEdits(field, cleared),
    );
  }

  const parts = /\d/.test(clause) ? partsOf(clause, STATED) : undefined;
  if (!parts || (parts.limits && !has(parts.limits, HAS_LIMIT))) return undefined;
  const phrase = parts.limits ?? `${parts.side ?? (parts.floor ? 'min' : 'max')} ${parts.value}`;
  return targets(parts.target, scene, FIELD).flatMap((field) => {
    const { input, label } = field.props;
    const limits = readLimits(phrase, field.props) ?? readLimits(`${phrase} characters`, field.props);
    if (!limits) refuse(`“${phrase}” does not suit “${label}”, whose kind is ${input}.`);
    return propEdits(field, limits);
  });
};
