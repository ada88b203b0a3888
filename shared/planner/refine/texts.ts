import { catalog } from '../../catalog/catalog.ts';
import { type Edit, refuse } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import type { ViewNode } from '../../project/schema.ts';
import { amountsIn } from '../chart/amount.ts';
import { MATCH } from '../form/label-match.ts';
import { defaultOf } from '../form/read-limits.ts';
import { inside, isQuoted, type Parts, partsOf, shapes, toLabel } from '../phrase.ts';
import { unitFormat } from '../unit-format.ts';
import { ADD, CHANGE, REMOVE, SAYS, statements } from './grammar.ts';
import { nameFor } from './node-words.ts';
import { inReach, type Reader, type Scene } from './scene.ts';
import { cutAfterTarget, scoreFor, suchThat, targets } from './targets.ts';

/** The words for a setting that takes a value, and the props that it may be, by the type of node. */
const SETTINGS: [words: string, props: Partial<Record<ViewNode['type'], string>>][] = [
  ['place ?holder(?: text)?', { Field: 'placeholder' }],
  ['help(?:er)?(?: text)?|hint', { Field: 'help', Group: 'help', Rows: 'help' }],
  ['default(?: value| option)?', { Field: 'default' }],
  ['error (?:message|text)', { Field: 'message' }],
  ['(?:success|thank[ -]you|confirmation) (?:message|text)', { Form: 'successText' }],
  ['description|subtitle', { Page: 'description', Card: 'description', Field: 'help', Metric: 'label' }],
  ['x[ -]axis (?:title|label)', { Chart: 'xTitle' }],
  ['y[ -]axis (?:title|label)', { Chart: 'yTitle' }],
  ['value', { Metric: 'value', Progress: 'value' }],
];

const WHAT = `(?:the |an? |its |some )?(?<what>${SETTINGS.map(([words]) => words).join('|')})`;
const VERB = `(?:(?:${CHANGE}|${ADD}|use|put) )?`;
const IS = `(?:(?:should be|to be|to|is|as|of|${SAYS}):? |(?="))`;
const OWNED = shapes(`${VERB}${WHAT} (?:of|for|on|in|to|under) (?<rest>.+)`);
const SET = [
  ...shapes(
    `${VERB}${WHAT}:? (?:${IS})?(?<value>"_*") (?:to|for|on|in|under) (?<target>.+)`,
    `${VERB}${WHAT}(?:: | ${IS})(?<value>.+)`,
    `${VERB}(?:the )?(?<what>default) (?<target>.+?) (?:to|is|should be) (?<value>.+)`,
    '(?<value>(?:un)?(?:check|tick)) (?<target>.+) by (?<what>default)',
    `${VERB}(?!${CHANGE} |${ADD} )(?<value>.+?)(?<! with) (?:as )?(?:the|an?) ${WHAT}(?: (?:of|for|on|in|to) (?<target>.+))?`,
    `give (?<target>.+?) ${WHAT}:? (?:${IS})?(?<value>.+)`,
    `${VERB}(?:(?<target>.+?)(?:['’]s)? )??(?:should |to )?(?<what>default)s? to (?<value>.+)`,

    `${VERB}(?!an? )(?:(?<target>.+?)(?:['’]s)? )??(?<!with (?:an? )?)${WHAT}(?:: | ${IS})(?<value>.+)`,
    `(?<what>pre-?fill|pre-?select) (?<target>.+?) with (?<value>.+)`,
    `(?:(?<target>.+?) )??(?<what>placeholder|default) (?<value>[^ ]+)`,
  ),
  ...statements('(?<value>(?:un)?(?:checked|ticked)|on|off) by (?<what>default)'),
];
const CLEAR = shapes(
  `${REMOVE} (?:the )?(?:(?<before>.+?)(?:['’]s)? )??${WHAT}s?(?: (?:of|from|for|on|in) (?<target>.+))?`,
);
const FIGURE = shapes(
  `(?:${CHANGE} (?<target>.+?) (?:to )?|(?<named>.+?) (?:is|should be|=) )(?<value>-?[$€£]?\\d[\\d.,]*[kmb%]?)`,
);
const JOINT = new RegExp(`: | ${IS}`, 'i');

/** `set the placeholder of email to "you@example.com"`, `topic defaults to Sales`, `remove the help text`. */
export const readText: Reader = (clause, scene) => {
  const cleared = partsOf(clause, CLEAR);
  if (cleared) {
    const isLabel = scoreFor(clause.replace(new RegExp(`^${REMOVE} `, 'i'), ''), scene) >= MATCH.part;
    return isLabel ? undefined : textEdits({ ...cleared, target: cleared.target ?? cleared.before }, scene);
  }

  const owned = partsOf(clause, OWNED);
  const found = owned?.rest ? cutAfterTarget(owned.rest, JOINT, scene) : undefined;
  if (found?.after && scoreFor(found.before, scene))
    return textEdits({ what: owned?.what, target: found.before, value: found.after }, scene);

  if (owned?.rest && !found && /^add /i.test(clause) && scoreFor(owned.rest, scene))
    refuse(`Give the words too, as in “${clause} saying …”.`);

  const parts = partsOf(clause, SET);
  const isAboutField =
    /^(?:description|value)$/i.test(parts?.what ?? '') &&
    !isQuoted(parts?.value ?? '') &&
    scoreFor(parts?.what ?? '', scene) >= MATCH.part;
  if (
    !parts ||
    isAboutField ||
    new RegExp(`^(?:${ADD}|rename)\\b`, 'i').test(parts.target ?? parts.value ?? '')
  )
    return undefined;
  return textEdits({ ...parts, what: parts.what?.replace(/^pre.*/i, 'default') }, scene);
};

function textEdits({ what = '', target, value }: Parts, scene: Scene): Edit[] {
  const props = SETTINGS.find(([words]) => new RegExp(`^(?:${words})$`, 'i').test(what))?.[1] ?? {};
  const [type = ''] = Object.keys(props);
  const name = target?.replace(/^the$/i, '');
  const isPage = props.Page && !scene.selected && (!name || /^the (?:form|dashboard|page|view)$/i.test(name));
  const wanted = suchThat(
    type === 'Page' ? 'field' : type.toLowerCase(),
    (node) => node.type in props && node.type !== 'Page',
  );

  const nodes = isPage
    ? [scene.view.root]
    : targets(name || ownerOf(value, props.Field, scene), scene, wanted);
  return nodes.flatMap((node) => {
    const prop = props[node.type] ?? '';
    if (value === undefined) return propEdits(node, { [prop]: undefined });
    if (!takes(node, prop) && nodes.length === 1)
      refuse(`There is no ${what.toLowerCase()} on ${nameFor(node)}.`);
    return takes(node, prop) ? propEdits(node, valueFor(node, prop, value)) : [];
  });
}

/** In "make Sales the default", the option tells which field is meant. */
function ownerOf(value: string | undefined, prop: string | undefined, scene: Scene): string {
  const owners = inReach(scene).flatMap((node) => {
    const { options } = node.type === 'Field' ? node.props : {};
    return node.type === 'Field' &&
      Array.isArray(options) &&
      options.includes(String(defaultOf(inside(value ?? ''), node.props)))
      ? node.props.label
      : [];
  });
  return prop === 'default' && owners.length === 1 ? (owners[0] ?? '') : '';
}

function takes(node: ViewNode, prop: string): boolean {
  if (node.type === 'Field') return catalog.Field.applies?.(prop, node.props) ?? true;
  return node.type !== 'Metric' || prop !== 'value' || !node.props.dataset;
}

function valueFor(node: ViewNode, prop: string, typed: string): object {
  if (node.type === 'Field' && prop === 'default') return { default: defaultOf(inside(typed), node.props) };
  if (prop !== 'value') return { [prop]: prop === 'placeholder' ? inside(typed) : toLabel(typed) };
  const amount = amountsIn(typed).find(({ before, after }) => !before && !after);
  return amount ? { value: amount.value, ...unitFormat(amount.unit) } : { value: inside(typed) };
}

/** `set revenue to $50k`, where revenue is a typed-in metric. */
export const readFigure: Reader = (clause, scene) => {
  const parts = partsOf(clause, FIGURE);
  const isMetric = suchThat('metric', ({ type }) => type === 'Metric');
  const target = parts?.target ?? parts?.named;
  const isAbout =
    target &&
    !/^show /i.test(clause) &&
    inReach(scene).some(isMetric.fits) &&
    scoreFor(target, scene, isMetric);
  return isAbout ? textEdits({ ...parts, target, what: 'value' }, scene) : undefined;
};
