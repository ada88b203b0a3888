import type { ReactNode } from 'react';
import type { NodeOf } from '#shared/project/schema.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { Notice } from '#ui/notice.tsx';
import { EditingControls } from '../../projects/editing-controls.tsx';
import type { BuilderProps } from '../builder.ts';
import { BuilderFrame } from '../builder-frame.tsx';
import { draftBlocker } from './chart-draft.ts';
import { ChartControls } from './chart-fields.tsx';
import { useChartEditor } from './use-chart-editor.ts';

/** The Chart tab. */
export function ChartBuilder({ view, edit }: BuilderProps): ReactNode {
  const [node] = nodesOfType(view.root, 'Chart');
  if (node) return <OneChart key={node.id} {...{ view, edit, node }} />;

  return (
    <BuilderFrame view={view} edit={edit}>
      <Notice tone="info">This view has no chart in it.</Notice>
    </BuilderFrame>
  );
}

function OneChart({ view, edit, node }: BuilderProps & { node: NodeOf<'Chart'> }): ReactNode {
  const editor = useChartEditor({ view, edit, node });
  return (
    <BuilderFrame view={view} edit={edit} blockedBy={draftBlocker(editor.draft)}>
      <EditingControls>
        <ChartControls editor={editor} />
      </EditingControls>
    </BuilderFrame>
  );
}
