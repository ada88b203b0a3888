import { chartTitle, figureTitle } from '../../chart/chart-title.ts';
import type { Edit } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import { InputError } from '../../project/input-error.ts';
import type { ViewNode } from '../../project/schema.ts';
import { allNodes } from '../../project/tree.ts';
import { MATCH } from '../form/label-match.ts';
import { type Cut, cuts, has, type Parts, takeParts, trimMarks } from '../phrase.ts';
import { CHART_SETTINGS } from './chart-settings.ts';
import { sheetOf } from './columns.ts';
import { ADD, REMOVE } from './grammar.ts';
import { captionOf } from './node-words.ts';
import { ORDER_SETTINGS } from './order-settings.ts';
import { inReach, inTurn, nodeOf, type Reader, type Scene } from './scene.ts';
import type { Setting, Widget } from './setting.ts';
import { ofType, scoreFor, suchThat, targets, type Wanted } from './targets.ts';
import { FORMAT_SETTINGS, measureSetting, VALUE_SETTINGS } from './value-settings.ts';

interface Asked {
  setting: Setting;
  parts: Parts;
}

/** Sorting is read first, so that "sort by region" is not "by region". Its changes are made last. */
const SETTINGS = [...ORDER_SETTINGS, ...CHART_SETTINGS, ...FORMAT_SETTINGS, ...VALUE_SETTINGS];
const WIDGET = ofType('widget', 'Chart', 'Metric', 'Table', 'Progress');
const NOUN = '(?:chart|graph|plot|table|metric|kpi|pie|donut|histogram|bar|line|one)s?';
const NOUN_PHRASE = new RegExp(
  `\\b(?:all(?: of)?(?: the)?|both|every|the|this)(?: (?!the |an? |to |into |as )[^ ]+){0,6}? ${NOUN}(?: (?:chart|graph)s?)?(?: "_*")?(?![\\w'’])`,
  'i',
);
const FILLER =
  /^(?:make|set|change|turn|switch|convert|use|using|show|showing|display|draw|plot|format(?:ted)?|put|give|keep|limit|try|have|only|just|it|its|this|that|them|should|be|is|are|to|into|as|in|on|for|of|with|and|an?|the|instead|rather|values?|numbers?|figures?|chart|type|kind|back|again|,)$/i;

/** `make the pie a bar chart`, `top 5, sorted`, `split by region`, `show revenue in euros`. */
export const readWidgetSettings: Reader = (clause, scene) => {
  const widgets = allNodes(scene.view.root).filter(WIDGET.fits);
  if (widgets.length === 0 || has(clause, new RegExp(`^${ADD} `, 'i'))) return undefined;

  const named = nounPhrase(clause, scene) ?? titleIn(clause, widgets);
  const { asked, rest } = takeSettings(named ? `${named.before} ${named.after}`.trim() : clause);
  const isTarget = !named && asked.length > 0 && scoreFor(rest, scene, WIDGET) > 0 && rest !== '';
  const measure =
    rest && !isTarget && (asked.length > 0 || has(clause, /^(?:show|plot|use|draw)\b| instead/i))
      ? measureSetting(
          rest,
          inReach(scene).map((node) => sheetOf(node, scene)),
        )
      : undefined;
  if (measure) asked.push({ setting: measure, parts: {} });

  const left = isTarget || measure ? '' : rest;
  if (asked.length === 0 || (left && !named && !/^the /i.test(left) && left.includes(' '))) return undefined;
  if (has(left, new RegExp(`^${REMOVE}\\b`, 'i'))) return undefined;
  if (left && named) scene.remarks.unused.push(left);

  const name = named?.match ?? (isTarget ? rest : left);
  const wanted = name || scene.selected ? takersOf(asked) : likeliest(asked, scene);
  const nodes = targets(name || (has(clause, /\bthem\b/i) ? 'them' : ''), scene, wanted);
  return inTurn(scene, nodes, ({ id }, now) => settingEdits(nodeOf(now, id), asked, now));
};

/** The types of widget that have all these settings. */
function takersOf(asked: Asked[]): Wanted {
  const types = (['Chart', 'Metric', 'Table', 'Progress'] as const).filter((type) =>
    asked.every(({ setting }) => setting[type]),
  );
  const noun = types.slice(0, 2).join(' or ').toLowerCase() || 'chart';
  return suchThat(noun, ({ type }) => types.some((each) => each === type));
}

/** With none named, a widget that would refuse is not meant: "sort by profit" is for the one that has profit. */
function likeliest(asked: Asked[], scene: Scene): Wanted {
  const takers = takersOf(asked);
  const able = inReach(scene).filter(
    (node) => takers.fits(node) && succeeds(() => settingEdits(node, asked, scene)),
  );
  const preferred = able.filter((node) => asked.every(({ setting }) => setting.prefers?.(node) ?? true));
  const meant = preferred.length > 0 ? preferred : able;
  const isKnown = inReach(scene).some((node) => takers.fits(node) && scene.earlier.includes(node.id));
  return meant.length > 0 && !isKnown ? suchThat(takers.noun, (node) => meant.includes(node)) : takers;
}

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** `the revenue chart`, with any words after it that still name the same one: `the chart of sales`. */
function nounPhrase(clause: string, scene: Scene): Cut | undefined {
  const phrases = cuts(clause, NOUN_PHRASE);
  const found =
    phrases.find(({ match }) => scoreFor(match, scene, WIDGET)) ??
    phrases.find(({ match }) => /(?:chart|graph|table|pie)s?$/i.test(match));
  const tail =
    found && /^(?:of|for|called|showing) /i.test(found.after) ? found.after.split(' ').slice(0, 8) : [];
  const length =
    tail.findLastIndex(
      (word, at) =>
        at > 0 &&
        !FILLER.test(word) &&
        word !== 'by' &&
        scoreFor(`${found?.match} ${tail.slice(0, at + 1).join(' ')}`, scene, WIDGET) > MATCH.slip,
    ) + 1;
  if (!found || length === 0) return found;
  const more = tail.slice(0, length).join(' ');
  return { ...found, match: `${found.match} ${more}`, after: found.after.slice(more.length).trim() };
}

/** The longest title of a widget that the clause holds, unless it is there as a column: `sort by revenue`. */
function titleIn(clause: string, widgets: ViewNode[]): Cut | undefined {
  const titles = widgets
    .map(captionOf)
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  return titles.flatMap((title) => {
    const at = clause.toLowerCase().indexOf(title.toLowerCase());
    const [before, after] = [clause.slice(0, at), clause.slice(at + title.length)];
    const isSubject =
      /^(?:\w+ )?(?:the )?["“]?$/.test(before) && !/^(?:by|per|average|total|sum|median) /i.test(before);
    if (at < 0 || !isSubject || !/^["”]?(?: (?!instead)|$)/.test(after)) return [];
    return { before: before.replace(/["“]$/, ''), match: title, after: after.replace(/^["”]/, '') };
  })[0];
}

/** The settings in a clause, and the words that are left besides filler. */
function takeSettings(clause: string): { asked: Asked[]; rest: string } {
  const asked: Asked[] = [];
  let text = clause.replace(/ +/g, ' ');
  for (const setting of SETTINGS) {
    const taken = takeParts(text, setting.pattern);
    if (!taken) continue;
    asked.push({ setting, parts: taken.parts });
    text = `${taken.before}, ${taken.after}`;
  }

  const left = text.replaceAll(',', ' ').split(' ').filter(Boolean);
  const isWord = (word: string) => !FILLER.test(word);
  const isOrder = ({ setting }: Asked) => Number(ORDER_SETTINGS.includes(setting));
  return {
    asked: asked.sort((a, b) => isOrder(a) - isOrder(b)),
    rest: trimMarks(
      left.slice(Math.max(0, left.findIndex(isWord)), left.findLastIndex(isWord) + 1).join(' '),
    ),
  };
}

function settingEdits(node: ViewNode | undefined, asked: Asked[], scene: Scene): Edit[] {
  if (!node || !WIDGET.fits(node)) return [];
  const changed = asked.reduce((widget, each) => withSetting(widget, each, scene), node);
  const [was, is] = [madeTitle(node), madeTitle(changed)];
  // Any tests of the rows stay at the end: "Sales by region (West)".
  const followed = (title: string) => {
    const isMade = was && `${title.toLowerCase()} (`.startsWith(`${was.toLowerCase()} (`);
    return isMade && was !== is ? `${is}${title.slice(was.length)}` : title;
  };

  const edits = propEdits(node, {
    ...changed.props,
    ...(captionOf(node) && { title: followed(captionOf(node)) }),
  });
  const { id, title } = scene.view;
  return scene.selected || followed(title) === title
    ? edits
    : [...edits, { op: 'set', id, path: 'title', value: followed(title) }];
}

function withSetting<T extends Widget>(widget: T, { setting, parts }: Asked, scene: Scene): T {
  return { ...widget, props: { ...widget.props, ...changesTo(widget, setting, parts, scene) } };
}

function changesTo(node: ViewNode, setting: Setting, parts: Parts, scene: Scene): object | undefined {
  const sheet = sheetOf(node, scene);
  if (node.type === 'Chart') return setting.Chart?.(parts, node.props, sheet);
  if (node.type === 'Metric') return setting.Metric?.(parts, node.props, sheet);
  if (node.type === 'Table') return setting.Table?.(parts, node.props, sheet);
  return node.type === 'Progress' ? setting.Progress?.(parts, node.props, sheet) : undefined;
}

/** The title that the columns give. A widget that bears it follows them, and one typed by hand stays. */
function madeTitle(node: ViewNode): string | undefined {
  if (node.type === 'Chart') return chartTitle(node.props);
  if (node.type !== 'Metric' || !node.props.dataset) return undefined;
  return node.props.column ? figureTitle(node.props.column, node.props.aggregate ?? 'sum') : 'Rows';
}
