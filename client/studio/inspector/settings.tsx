import { type ReactNode, useMemo } from 'react';
import { catalog } from '#shared/catalog/catalog.ts';
import type { CatalogEntry } from '#shared/catalog/entry.ts';
import { captionEdits } from '#shared/edits/prop-edits.ts';
import { viewProblems } from '#shared/project/problems.ts';
import type { View, ViewNode } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { Disclosure } from '#ui/disclosure.tsx';
import { Notice } from '#ui/notice.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { setProp } from '../builders/builder.ts';
import { ChartFields } from '../builders/chart/chart-fields.tsx';
import { itemsFromText, itemsToText } from '../builders/dashboard/widget-text.ts';
import { useSelectedNode } from '../canvas/use-canvas.ts';
import { useEditor } from '../state/studio.ts';
import { ActionsControl } from './actions-control.tsx';
import { BindingField } from './binding-field.tsx';
import { ConditionControl } from './condition-control.tsx';
import { ColumnNames, columnNamesOf } from './data-controls.tsx';
import { fieldControl } from './field-controls.tsx';
import { HostingSettings } from './hosting-settings.tsx';
import { PropControls } from './prop-controls.tsx';
import { type ControlProps, type Spec, specOf } from './spec.ts';

/** With typed-in rows, the Chart tab's controls edit all the other props. */
const CHART_EXTRAS = ['title', 'dataset', 'rows', 'downloads', 'name'];

/** The controls for a node's props and its condition, derived from its catalog entry. */
export function Settings({ view, node }: { view: View; node: ViewNode }): ReactNode {
  const edit = useEditor((editor) => editor.edit);
  const entry: CatalogEntry = catalog[node.type];
  const spec = useMemo(() => specOf(entry.props), [entry]);
  const problems = viewProblems(view).filter(({ id }) => id === node.id);
  const hasTypedRows = node.type === 'Chart' && !node.props.dataset && typeof node.props.rows !== 'string';
  const datasets = useEditor(({ shown }) => shown.project.datasets);

  const shows = (prop: string) =>
    prop !== 'sample' &&
    (hasTypedRows ? CHART_EXTRAS.includes(prop) : (entry.applies?.(prop, node.props) ?? true));
  const change = (prop: string, value: unknown) =>
    edit(typeof value === 'string' ? captionEdits(view, node, prop, value) : [setProp(node.id, prop, value)]);

  function custom(prop: string, { control }: Spec) {
    if (control === 'actions') return ActionsControl;
    if (node.type === 'Field') return fieldControl(prop, node.props);
    if (node.type === 'List' && prop === 'items') return ListItems;
    return hasTypedRows && prop === 'rows' ? ChartData : undefined;
  }

  const rules = entry.rules?.filter(shows) ?? [];
  const controls = (only: (prop: string) => boolean) => (
    <ColumnNames value={columnNamesOf(node, datasets)}>
      <PropControls
        {...{ spec, custom }}
        shows={only}
        values={node.props}
        sent={
          node.type === 'Form'
            ? ['id', ...nodesOfType(node, 'Field').map(({ props }) => props.name)].slice(
                node.props.record ? 0 : 1,
              )
            : []
        }
        errorAt={(prop) => problems.find((problem) => problem.prop === prop)?.message}
        onChange={change}
      />
    </ColumnNames>
  );

  return (
    <div data-settings className="flex flex-col gap-3">
      {problems.map(
        ({ prop, message }) =>
          !spec.properties?.[prop] && (
            <Notice key={message} tone="warning">
              {message}
            </Notice>
          ),
      )}
      {node === view.root && (
        <BindingField
          label="Title"
          value={view.title}
          onChange={(value) => edit([{ op: 'set', id: view.id, path: 'title', value }])}
        />
      )}
      {controls((prop) => shows(prop) && !rules.includes(prop))}
      {rules.length > 0 && (
        <Disclosure title="Rules" count={rules.filter((prop) => prop in node.props).length}>
          {controls((prop) => rules.includes(prop))}
        </Disclosure>
      )}
      {node === view.root && <HostingSettings view={view} />}
      {node !== view.root && (
        <ConditionControl
          {...{ view, node }}
          onChange={(value) => edit([{ op: 'set', id: node.id, path: 'when', value }])}
        />
      )}
      <p className="border-line border-t pt-3 text-faint text-xs">{entry.help}</p>
    </div>
  );
}

function ListItems({ label, onChange }: ControlProps): ReactNode {
  const node = useSelectedNode();
  const text = node.type === 'List' && Array.isArray(node.props.items) ? itemsToText(node.props.items) : '';
  return (
    <TextArea
      label={label}
      hint="One per line. For a value at the end, write: Laptops | 120"
      value={text}
      onChange={(typed) => onChange(itemsFromText(typed))}
    />
  );
}

function ChartData({ label }: ControlProps): ReactNode {
  const node = useSelectedNode();
  const { shown, edit } = useEditor((editor) => editor);

  return (
    <div className="flex flex-col gap-3">
      <p className="-mb-2 font-medium text-muted text-xs">{label}</p>
      {node.type === 'Chart' && <ChartFields view={shown.view} edit={edit} node={node} />}
    </div>
  );
}
