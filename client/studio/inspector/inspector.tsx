import { ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useMemo } from 'react';
import { componentName } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import type { CatalogEntry } from '#shared/catalog/entry.ts';
import { viewProblems } from '#shared/project/problems.ts';
import type { View, ViewNode } from '#shared/project/schema.ts';
import { nodesOfType, trailTo } from '#shared/project/tree.ts';
import { Notice } from '#ui/notice.tsx';
import { TextArea } from '#ui/text-field.tsx';
import { setProp } from '../builders/builder.ts';
import { ChartFields } from '../builders/chart/chart-fields.tsx';
import { itemsFromText, itemsToText } from '../builders/dashboard/widget-text.ts';
import { captionEdits } from '../builders/node-edits.ts';
import { canvasElement } from '../canvas/elements.ts';
import { useSelectedNode } from '../canvas/use-canvas.ts';
import { KeyHint } from '../commands/key-hint.tsx';
import { describeNode } from '../design/node-looks.ts';
import { PanelBody } from '../shell/panel-body.tsx';
import { useEditor, useStudio } from '../state/studio.ts';
import { ActionsControl } from './actions-control.tsx';
import { BindingField } from './binding-field.tsx';
import { ConditionControl } from './condition-control.tsx';
import { PropControls } from './prop-controls.tsx';
import { type ControlProps, type Spec, specOf } from './spec.ts';

/** With typed-in rows, the Chart tab's controls edit all the other props. */
const CHART_EXTRAS = ['title', 'rows', 'downloads', 'name'];

const TIPS = [
  ['/', 'Insert a block'],
  ['Enter', 'Edit its text'],
  ['s', 'Go to its settings'],
  ['Alt+ArrowUp', 'Move it'],
  ['e', 'Edit or use the view'],
  ['Mod+k', 'All commands'],
] as const;

/** The settings of the selected node, derived from its catalog entry. */
export function Inspector(): ReactNode {
  const view = useEditor(({ shown }) => shown.view);
  const node = useSelectedNode();

  function leaveOnEscape({ key, defaultPrevented }: KeyboardEvent) {
    if (key === 'Escape' && !defaultPrevented) canvasElement()?.focus({ preventScroll: true });
  }

  return (
    <aside
      aria-label="Inspector"
      className="glass flex h-full min-h-0 flex-col overflow-hidden"
      onKeyDown={leaveOnEscape}
    >
      <Heading view={view} node={node} />
      <PanelBody key={node.id}>
        <Settings view={view} node={node} />
        {node === view.root && <Tips />}
      </PanelBody>
    </aside>
  );
}

function Heading({ view, node }: { view: View; node: ViewNode }): ReactNode {
  const { canvas } = useStudio();
  const { icon: Icon, name } = describeNode(node);
  const above = trailTo(view.root, node.id)?.slice(-3, -1) ?? [];

  return (
    <div className="flex h-11 shrink-0 items-center gap-0.5 border-line border-b px-2">
      {above.map(({ id, type }) => (
        <button
          key={id}
          type="button"
          title="Select it"
          className="flex h-6 min-w-0 cursor-pointer items-center rounded-inner pl-1 text-muted text-xs hover:text-ink"
          onClick={() => canvas.setState({ selected: id })}
        >
          <span className="truncate">{componentName(type)}</span>
          <ChevronRight aria-hidden className="size-3.5 shrink-0" />
        </button>
      ))}
      <h2 className="flex shrink-0 items-center gap-1.5 pl-1 font-semibold">
        <Icon aria-hidden className="size-3.5 text-accent-ink" />
        {name}
      </h2>
    </div>
  );
}

function Settings({ view, node }: { view: View; node: ViewNode }): ReactNode {
  const edit = useEditor((editor) => editor.edit);
  const entry: CatalogEntry = catalog[node.type];
  const spec = useMemo(() => specOf(entry.props), [entry]);
  const problems = viewProblems(view).filter(({ id }) => id === node.id);
  const hasTypedRows = node.type === 'Chart' && typeof node.props.rows !== 'string';

  const shows = (prop: string) =>
    prop !== 'sample' &&
    (hasTypedRows ? CHART_EXTRAS.includes(prop) : (entry.applies?.(prop, node.props) ?? true));
  const change = (prop: string, value: unknown) =>
    edit(typeof value === 'string' ? captionEdits(view, node, prop, value) : [setProp(node.id, prop, value)]);

  function custom(prop: string, { control }: Spec) {
    if (control === 'actions') return ActionsControl;
    if (node.type === 'List' && prop === 'items') return ListItems;
    return hasTypedRows && prop === 'rows' ? ChartData : undefined;
  }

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
      <PropControls
        {...{ spec, shows, custom }}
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

function Tips(): ReactNode {
  return (
    <dl className="grid grid-cols-[auto_1fr] items-center gap-x-3 gap-y-1.5 text-muted text-xs max-md:hidden">
      {TIPS.map(([keys, what]) => (
        <div key={keys} className="contents">
          <dt>
            <KeyHint keys={keys} />
          </dt>
          <dd>{what}</dd>
        </div>
      ))}
    </dl>
  );
}
