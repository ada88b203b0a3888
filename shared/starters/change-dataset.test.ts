import { expect, it } from 'vitest';
import { applyEdits } from '../edits/apply.ts';
import { projectText } from '../project/file-text.ts';
import { allNodes } from '../project/tree.ts';
import { salesProject } from '../testing/sales.ts';
import { DRAFT_DATASET as dataset } from './add-dataset.ts';
import { bindingsOf } from './bind-column.ts';
import { removeDatasetEdits, replaceRowsEdits } from './change-dataset.ts';

const metric = (title: string) => ({ type: 'Metric', props: { dataset, title } });
const draftOf = (title: string) => ({
  kind: 'dashboard',
  title: 'Sales',
  root: { type: 'Page', props: { refresh: true }, children: [metric(title)] },
});
const nodeIn = (project, id: string) => allNodes(project.views[0].root).find((node) => node.id === id);

it('makes an untouched dashboard anew for other rows, and leaves an edited one alone', () => {
  const project = salesProject(undefined, [metric('Old')]);
  const edited = applyEdits(project, [{ op: 'set', id: 'metric', path: 'props.title', value: 'Mine' }]);
  const rows = { columns: [], stored: { key: 'other', length: 1 } };

  const titles = [project, edited].map((each) => {
    const { edits } = replaceRowsEdits(each, 'sales', rows, {
      before: draftOf('Old'),
      after: draftOf('New'),
    });
    return applyEdits(each, edits).views[0].root.children[0].props.title;
  });
  expect(titles).toEqual(['New', 'Mine']);
});

it('removes a dataset with its tool and widgets, and a view only if it showed nothing else', () => {
  const mixed = salesProject(undefined, [metric('Rows'), { type: 'Text', props: { text: 'Notes' } }]);
  const [gone, kept] = [salesProject(), mixed].map((each) =>
    applyEdits(each, removeDatasetEdits(each, 'sales')),
  );

  expect(gone).toMatchObject({ views: [], tools: [], datasets: [] });
  expect(kept).toMatchObject({
    views: [{ root: { children: [{ type: 'Text' }] } }],
    tools: [{ name: 'show_sales' }],
  });
});

it.each([
  ['chart', 'Day', { x: 'Day', y: 'Amount', chart: 'line', timeUnit: 'month', title: 'Amount by month' }],
  ['chart', 'Item', { x: 'Item', chart: 'bar' }],
  ['metric', 'Item', { column: 'Item', aggregate: 'distinct' }],
  ['filter', 'Amount', { column: 'Amount', input: 'numberRange' }],
  ['table', 'Day', { columns: [{ name: 'Region' }, { name: 'Item' }, { name: 'Amount' }, { name: 'Day' }] }],
])('binds the %s to %s', (id, name, props) => {
  const project = salesProject();
  const [sales] = project.datasets;
  const [{ edits }] = bindingsOf(
    nodeIn(project, id),
    sales,
    sales.columns.find((column) => column.name === name),
  );
  expect(nodeIn(applyEdits(project, edits), id).props).toMatchObject(props);
});

it('writes a project file with one line for each row', () => {
  const project = salesProject([{ Day: '2024-01-01', Region: 'a\n\u2028"', Item: '', Amount: 1 }]);
  expect(JSON.parse(projectText(project))).toEqual(project);
  expect(projectText(project)).toContain(`        ${JSON.stringify(project.datasets[0].rows[0])}\n`);
});
