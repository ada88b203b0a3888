import {
  Box,
  Braces,
  ChartColumn,
  Code,
  Columns2,
  FileText,
  Footprints,
  Gauge,
  Heading,
  Image,
  Info,
  LayoutGrid,
  Link,
  List,
  ListFilter,
  ListOrdered,
  ListTree,
  LoaderCircle,
  type LucideIcon,
  Minus,
  MousePointerClick,
  PanelTop,
  Pilcrow,
  Radio,
  Repeat,
  Rows2,
  Rows3,
  Send,
  Square,
  Table2,
  TableProperties,
  Tag,
} from 'lucide-react';
import { getAt } from '#shared/bindings/path.ts';
import { componentName } from '#shared/catalog/blocks.ts';
import { catalog } from '#shared/catalog/catalog.ts';
import { captionOf } from '#shared/project/caption.ts';
import type { DraftNode } from '#shared/starters/draft.ts';
import { INPUT_LOOKS } from '../builders/form/input-kinds.ts';

/** A component that is not listed here gets a plain box. */
const ICONS: Record<string, LucideIcon> = {
  Page: FileText,
  Stack: Rows2,
  Row: Columns2,
  Grid: LayoutGrid,
  Card: Square,
  Tabs: PanelTop,
  Tab: PanelTop,
  Steps: ListOrdered,
  Step: Footprints,
  Divider: Minus,
  Heading,
  Text: Pilcrow,
  Markdown: Code,
  Badge: Tag,
  Callout: Info,
  Image,
  Link,
  Details: TableProperties,
  Progress: LoaderCircle,
  Json: Braces,
  Form: Send,
  Group: ListTree,
  Rows: Rows3,
  Metric: Gauge,
  List,
  Chart: ChartColumn,
  Table: Table2,
  Filter: ListFilter,
  Repeat,
  Button: MousePointerClick,
  Resource: Radio,
  Result: TableProperties,
  More: ListTree,
};

/** The props that tell one preset of a component from another. */
const KIND_PROPS = ['input', 'direction'];

/** How the studio shows a node: an icon, the name of its kind, and its own words. */
export function describeNode(node: DraftNode): { icon: LucideIcon; name: string; caption: string } {
  const isKind = (kind: object) =>
    KIND_PROPS.every((prop) => getAt(kind, [prop]) === getAt(node.props, [prop]));
  const preset = catalog[node.type].presets?.find((each) => isKind(each.props));

  return {
    icon:
      node.type === 'Field'
        ? INPUT_LOOKS[node.props.input].icon
        : (ICONS[preset?.name ?? ''] ?? ICONS[node.type] ?? Box),
    name: preset?.name ?? componentName(node.type),
    caption: captionOf(node),
  };
}
