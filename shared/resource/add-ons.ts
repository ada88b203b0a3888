import type { ComponentType, PropsOf, ViewNode } from '../project/schema.ts';
import { allNodes } from '../project/tree.ts';

/** Code that few uses of a component need. Each is named after what its file exports. */
export const ADD_ON_FILES = {
  RichField: 'client/view/form/rich-field.tsx',
  ExactForm: 'client/view/form/exact-form.tsx',
  DisplayButtons: 'client/view/parts/display-buttons.tsx',
  RefreshButton: 'client/view/parts/refresh-button.tsx',
  themeStyle: 'client/view/parts/theme-style.ts',
  SampleNote: 'client/view/parts/sample-note.tsx',
  Toaster: 'client/view/parts/toaster.tsx',
  appsRequests: 'client/view/bridges/apps-requests.ts',
  runActions: 'client/view/actions/run-actions.ts',
  drawRows: 'shared/chart/draw-rows.ts',
  ChartExport: 'client/view/charts/chart-export.tsx',
  barScene: 'client/view/charts/bar-scene.ts',
  lineScene: 'client/view/charts/line-scene.ts',
  pieScene: 'client/view/charts/pie-scene.ts',
  scatterScene: 'client/view/charts/scatter-scene.ts',
  facetScene: 'client/view/charts/facet-scene.ts',
};

/** What lays out each kind of chart. Over dates or categories, a scatter is a line chart without its lines. */
export const LAYOUT_OF = {
  bar: 'barScene',
  histogram: 'barScene',
  line: 'lineScene',
  area: 'lineScene',
  scatter: 'lineScene',
  pie: 'pieScene',
  donut: 'pieScene',
} as const;

export type AddOn = keyof typeof ADD_ON_FILES;

/** The large components that a result may be drawn with. */
export const RESULT_PARTS = ['Table', 'Chart', 'Markdown'] as const;

/** Whether a field is more than a box to type in, or a select with options of its own. */
export function isRichField({ input, tool }: PropsOf<'Field'>): boolean {
  return input === 'select'
    ? Boolean(tool)
    : !/^(text|textarea|email|url|tel|password|number|integer)$/.test(input);
}

const EXACT_PROP = /^(confirm|showsResult|nullable|sendAs|sendEmpty|json|exclusive|zoned|optional|unique)$/;

/** Whether a node is a form that asks first, shows its result, or sends more than what is typed. */
export function isExactForm(node: ViewNode): boolean {
  const isExact = ({ type, props }: ViewNode) =>
    Object.entries(props).some(
      ([prop, value]) => value && (EXACT_PROP.test(prop) || (prop === 'default' && type !== 'Field')),
    );
  return node.type === 'Form' && allNodes(node).some(isExact);
}

/** The add-ons that a node needs, and the other components that it draws with. */
export function addOnsOf(node: ViewNode): (AddOn | ComponentType)[] {
  if (node.type === 'Page') {
    const hasSamples = allNodes(node).some(({ props }) => 'sample' in props && props.sample);
    return needed(node.props.refresh && 'RefreshButton', hasSamples && 'SampleNote');
  }
  if (node.type === 'Chart') return chartAddOns(node.props);
  if (node.type === 'Result') {
    const parts = RESULT_PARTS.filter((part) => !node.props.without?.includes(part));
    return parts.includes('Chart') ? [...parts, 'drawRows', 'barScene', 'lineScene'] : parts;
  }
  if (node.type === 'Field' && isRichField(node.props)) return ['RichField'];
  const acts = node.type === 'Form' && Boolean(node.props.actions?.length);
  return needed(acts && 'runActions', isExactForm(node) && 'ExactForm');
}

function chartAddOns({ chart, dataset, facet, downloads }: PropsOf<'Chart'>): AddOn[] {
  return needed(
    LAYOUT_OF[chart],
    !dataset && 'drawRows',
    chart === 'scatter' && 'scatterScene',
    Boolean(facet) && 'facetScene',
    downloads && 'ChartExport',
  );
}

function needed(...names: (AddOn | false | undefined)[]): AddOn[] {
  return names.filter((name) => typeof name === 'string');
}
