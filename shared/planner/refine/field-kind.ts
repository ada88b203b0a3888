import { kindTakes } from '../../catalog/forms.ts';
import { type Edit, refuse } from '../../edits/edit.ts';
import { areKin, propEdits, staleProps } from '../../edits/prop-edits.ts';
import { toChoices } from '../../form/fields.ts';
import type { NodeOf } from '../../project/schema.ts';
import { fieldProps } from '../form/field-props.ts';
import { KIND_WORDS, kindNamed, takesOptions } from '../form/input-kinds.ts';
import { type FieldWish, readField } from '../form/read-field.ts';
import { partsOf, shapes } from '../phrase.ts';
import { dependentsOf } from './conditions.ts';
import { statements } from './grammar.ts';
import { nameFor } from './node-words.ts';
import { inReach, type Reader, type Scene } from './scene.ts';
import { FIELD, scoreFor, targets } from './targets.ts';

const KIND = `(?:an? )?(?<need>required |optional )?(?<kind>${KIND_WORDS})(?: (?:field|input|box|menu|list|picker|rating))?`;
const DETAILS = String.raw`(?<details>:.+| \(.+| (?:with|of|from|between|out of) .+| \d.*)?(?: instead)?`;
const SHAPES = [
  ...shapes(`use ${KIND} (?:for|on|instead of) (?<target>.+?)(?<details> \\(.+)?`, `use ${KIND}${DETAILS}`),
  ...statements(`(?:from an? \\w+ to )?${KIND}${DETAILS}`),
];

/** `make topic radio buttons`, `turn size into a dropdown (S, M, L)`, `use a slider for budget`. */
export const readFieldKind: Reader = (clause, scene) => {
  const parts = partsOf(clause, SHAPES);
  // Alone, "email" is more likely the start of a sentence than a kind.
  if (!parts?.kind || clause.toLowerCase() === parts.kind.toLowerCase() || !inReach(scene).some(FIELD.fits))
    return undefined;

  if (!/^(?:make|turn|change|convert|use) /i.test(clause) && !scoreFor(parts.target ?? '', scene))
    return undefined;

  const kind = kindNamed(parts.kind);
  // "Number of guests" is a label.
  if (/^of \D+$/i.test(parts.details ?? '') && !takesOptions(kind)) return undefined;
  const details = (parts.details ?? '').replace(
    /^(?:with|of) (?!.*\d)(?:the )?(?:options:? |choices:? )?/i,
    ': ',
  );
  const wish = readField(
    `${parts.need ?? ''} "x" ${takesOptions(kind) ? 'select' : ''} ${details}`.replace(/ +/g, ' '),
  );
  if (wish.label !== 'x') scene.remarks.unused.push(details);
  return targets(parts.target, scene, FIELD).flatMap((field) =>
    kindEdits(field, { ...wish, kind, label: field.props.label }, scene),
  );
};

function kindEdits(field: NodeOf<'Field'>, wish: FieldWish, { view, remarks }: Scene): Edit[] {
  const { label, options: own, tool } = field.props;
  const asked = wish.kind?.props.input ?? 'text';
  const keepsOptions =
    (own || tool) &&
    !wish.options &&
    !wish.range &&
    (kindTakes(asked, 'options') || (asked === 'checkbox' && toChoices(own).length > 2));
  const told = { notes: [], unused: remarks.unused };
  const [made] = fieldProps([keepsOptions ? { ...wish, options: ['a', 'b'] } : wish], told);
  if (!made || (kindTakes(asked, 'options') && !made.options))
    return refuse(`“${label}” needs options for that. List them, as in “make it a dropdown (one, two)”.`);
  const [dependent] = dependentsOf(view, [field]);
  if (dependent && (!areKin(field.props.input, made.input) || wish.options))
    refuse(`Whether ${nameFor(dependent)} shows depends on the answer to “${label}”. Change that first.`);
  remarks.notes.push(...told.notes);

  const { label: _label, name: _name, options, placeholder, ...rules } = made;
  return propEdits(field, {
    ...staleProps(field, made.input),
    ...rules,
    ...(options && !keepsOptions && { options, default: rules.default }),
    ...(placeholder && !field.props.placeholder && { placeholder }),
    ...(wish.required === false && { required: undefined }),
  });
}
