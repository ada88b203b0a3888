import { propEdits } from '../../edits/prop-edits.ts';
import { cut, partsOf, shapes, without } from '../phrase.ts';
import { statements } from './grammar.ts';
import { inReach, type Reader } from './scene.ts';
import { EXCEPT, FIELD, targets } from './targets.ts';

const NEED = '(?:required|mandatory|compulsory|needed)';
const BUT = `(?<except>${EXCEPT.source}.+)?`;
const SHAPES = [
  ...shapes(`(?:(?<optional>(?:don['’]?t|do not|no longer) )?require) (?<target>.+?)${BUT}`),
  ...statements(
    `(?:an? )?(?:(?<optional>optional|(?:(?:does|do)(?:n['’]?t| not) (?:need|have) to|(?:is|are|should)n['’]?t|(?:is |are |should )?(?:not|no longer))(?: be)? ${NEED})|${NEED})(?: fields?)?${BUT}`,
  ),
];

/** `make email optional`, `everything except phone is required`. What is excepted becomes the opposite. */
export const readRequired: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  if (!parts) return undefined;

  const phrase = `${parts.target ?? ''} ${parts.except ?? ''}`.replace(' ,', ',').trim();
  const isOnly = /^only /i.test(phrase);
  const isNone = /^(?:nothing|none of)\b/i.test(phrase);
  const names = isNone ? phrase.replace(/^\w+/, 'all') : without(phrase, /^only /i);
  const required = !parts.optional !== isNone;

  const fields = targets(names, scene, FIELD);
  const excepted = cut(names, EXCEPT)?.after;
  const others = isOnly ? inReach(scene).filter(FIELD.fits) : excepted ? targets(excepted, scene, FIELD) : [];
  return [...new Set([...fields, ...others])].flatMap((field) => {
    const wanted = fields.includes(field) === required;
    return wanted === Boolean(field.props.required)
      ? []
      : propEdits(field, { required: wanted || undefined });
  });
};
