import type { Edit } from '../../edits/edit.ts';
import { captionEdits, propEdits } from '../../edits/prop-edits.ts';
import { MATCH } from '../form/label-match.ts';
import { has, partsOf, shapes, toLabel } from '../phrase.ts';
import { SAYS } from './grammar.ts';
import { captionProp } from './node-words.ts';
import { inReach, type Reader, refuseOutside, type Scene } from './scene.ts';
import { cutAfterTarget, FIELD, ofType, scoreFor, suchThat, target } from './targets.ts';

const CAPTIONED = suchThat('part with a label', (node) => captionProp(node) !== undefined);
const THE_VIEW =
  /^(?:the |this |my )?(?:(?:form|dashboard|view|page|survey)(?:['’]s)?(?: title| name| heading)?|title|heading)$/i;
const THE_BUTTON = /^(?:the )?(?:submit|(?:submit |send )?button)(?:['’]s)?(?: text| label| caption)?$/i;
const CAPTION = '(?:label|title|text|caption|name|wording)';
const OWNER = shapes(
  `(?:the )?${CAPTION} (?:of|for|on) (?<owner>.+)`,
  `(?<owner>.+?)(?:['’]s)? ${CAPTION}`,
  `(?:the )?${CAPTION}`,
);

const RENAMES = shapes(
  '(?:rename|relabel|label|retitle|reword) (?<rest>.+)',
  '(?<loose>change|set|update|make|have|let) (?<rest>.+)',
);
const CALLS = shapes(
  '(?:call|title|name|label|rename|retitle) (?<target>it|this|the (?:form|dashboard|view|page|chart|survey|button)) (?!to |as )(?<value>.+)',
  '(?:call|title|name|label|rename) (?<target>.+?) (?<value>"_*")',
  '(?:call|name|label|rename) (?<target>the .+? (?:field|chart|metric|list|table|step)) (?!to |as )(?<value>.+)',
  `(?<target>.+?) should (?:say|read|be (?:called|named|titled|label+ed)):? (?<value>.+)`,
  `(?:(?:change|set|make) )?(?<target>(?:the )?(?:title|(?:submit )?button(?: text| label)?))(?::| should be| is| ${SAYS}| (?="))(?<value>.+)`,
  `(?:add|give it) an? (?<target>title):? (?<value>"_*")`,
);
const LOOSE = shapes('change (?<rest>.+)');
const NO_LABEL = /^(?:an?|be|something|red|blue|green|bold|bigger|smaller|larger)\b|^$/i;
const JOINT = new RegExp(`(?:^| )(?:${SAYS}:?|to be|to|as|into|->|→) `, 'i');

/** `rename phone to Mobile`, `call it "Sales"`, `the button should say Send`. */
export const readRename: Reader = (clause, scene) => {
  const called = partsOf(clause, CALLS);
  if (called?.value && !(has(clause, /^(?:rename|label)/i) && has(clause, / (?:to|as) "_*"$/i)))
    return renameEdits(called.target ?? '', called.value, scene);

  const { rest = '', loose } = partsOf(clause, RENAMES) ?? {};
  const found = cutAfterTarget(rest, JOINT, scene);
  if (!found?.after) return undefined;
  // "Change it to blue" is no new label. Quotes, a capital or a word such as "label" say that it is one.
  const isText =
    has(found.after, /^(?:"|\p{Lu})/u) ||
    /say|read/i.test(found.match) ||
    partsOf(found.before, OWNER) ||
    THE_BUTTON.test(found.before);
  return loose && !isText ? undefined : renameEdits(found.before, found.after, scene, !loose);
};

/** `change name to full name`, once no other reading has been found for it. */
export const readLooseRename: Reader = (clause, scene) => {
  const found = cutAfterTarget(partsOf(clause, LOOSE)?.rest ?? '', JOINT, scene);
  const isLabel =
    found &&
    !/^(?:it|this|that|them)$/i.test(found.before) &&
    scoreFor(found.before, scene, FIELD) >= MATCH.part;
  if (!isLabel || has(found.after, NO_LABEL)) return undefined;
  scene.remarks.notes.push(`Took “${found.after}” for a new label.`);
  return renameEdits(found.before, found.after, scene, true);
};

function renameEdits(phrase: string, typed: string, scene: Scene, prefersLabel = false): Edit[] {
  const value = toLabel(typed);
  const score = scoreFor(phrase, scene, CAPTIONED);
  const isPronoun = /^(?:it|this|that|its \w+|)$/i.test(phrase);

  if (
    THE_BUTTON.test(phrase) &&
    (/submit/i.test(phrase) || score < MATCH.kind || !inReach(scene).some(({ type }) => type === 'Button')) &&
    scoreFor('the form', scene)
  )
    return propEdits(target('the form', scene, ofType('form', 'Form')), { submitText: value });

  const isHeading = /heading/i.test(phrase) && score > MATCH.slip;
  const isLabel = prefersLabel && score > MATCH.whole;
  const meansSelection = scene.selected && /^(?:the )?title$/i.test(phrase);
  if (THE_VIEW.test(phrase) && !isHeading && !isLabel && !meansSelection) return titleEdits(value, scene);
  if (isPronoun && !scene.selected && !hasNewSubject(scene)) return titleEdits(value, scene);

  const owned = score < MATCH.whole || meansSelection ? partsOf(phrase, OWNER) : undefined;
  const owner = owned ? (owned.owner ?? '').replace(/^the$/i, '') : phrase;
  const node = target(score >= MATCH.part && !meansSelection ? phrase : owner, scene, CAPTIONED);
  // A view of one chart shows its own title above it.
  if (node.type === 'Chart' && !node.props.title && scene.view.kind === 'chart' && !scene.selected)
    return titleEdits(value, scene);
  return captionEdits(scene.view, node, captionProp(node) ?? '', value);
}

/** After "add a phone field", "call it" is about the field. */
function hasNewSubject(scene: Scene): boolean {
  return inReach(scene).some((node) => scene.earlier.includes(node.id) && CAPTIONED.fits(node));
}

function titleEdits(value: string, scene: Scene): Edit[] {
  if (scene.selected) refuseOutside('the title of the view', scene);
  return value === scene.view.title ? [] : [{ op: 'set', id: scene.view.id, path: 'title', value }];
}
