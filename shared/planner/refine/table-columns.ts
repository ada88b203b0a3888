import { refuse } from '../../edits/edit.ts';
import { propEdits } from '../../edits/prop-edits.ts';
import { itemsOf } from '../items.ts';
import { partsOf, shapes, without } from '../phrase.ts';
import { columnNamed, sheetOf } from './columns.ts';
import { ADD, REMOVE } from './grammar.ts';
import { inReach, type Reader } from './scene.ts';
import { ofType, target } from './targets.ts';

const TABLE = ofType('table', 'Table');
const VERB = `(?:(?<only>(?:only|just) (?:show|keep)|(?:show|keep) only)|(?<hide>${REMOVE})|${ADD}|show)`;
const SHAPES = shapes(
  `${VERB} (?!(?:an?|the) (?:search|download))(?<columns>.+?)(?: columns?)? (?:to|from|in) (?<target>the (?:.+ )?table)`,
  `${VERB} (?:the |an? )?columns? (?:for )?(?!chart)(?<columns>.+)`,
  `${VERB} (?<columns>.+) columns?`,
  `${VERB} (?:an?|the) (?<tool>search|download)(?: box| bar| button)? (?:to|from|in) (?<target>the (?:.+ )?table)`,
);

/** `hide the price column`, `add region to the table`, `add a search box to the table`. */
export const readTableColumns: Reader = (clause, scene) => {
  const parts = inReach(scene).some(TABLE.fits) ? partsOf(clause, SHAPES) : undefined;
  if (!parts) return undefined;
  const table = target(parts.target, scene, TABLE);
  if (parts.tool) return propEdits(table, { [parts.tool.toLowerCase()]: parts.hide ? undefined : true });

  const sheet = sheetOf(table, scene);
  const named = itemsOf(parts.columns ?? '').map(
    ({ text }) => columnNamed(without(text, /^an? /i), sheet).name,
  );
  const shown = table.props.columns ?? sheet.columns.map(({ name }) => ({ name }));
  const wanted = named.map((name) => shown.find((column) => column.name === name) ?? { name });
  const columns = parts.only
    ? wanted
    : parts.hide
      ? shown.filter((column) => !wanted.includes(column))
      : [...new Set([...shown, ...wanted])];
  if (columns.length === 0) refuse('A table needs at least one column.');
  return JSON.stringify(columns) === JSON.stringify(shown) ? [] : propEdits(table, { columns });
};
