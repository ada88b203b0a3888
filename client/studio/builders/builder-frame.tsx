import { Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Generated } from '#shared/api/types.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import { Button } from '#ui/button.tsx';
import { TextField } from '#ui/text-field.tsx';
import { toast } from '#ui/toast.ts';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { EditingControls } from '../projects/editing-controls.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { useStudio } from '../state/studio.ts';
import type { BuilderProps } from './builder.ts';
import { OtherBlocks } from './other-blocks.tsx';
import { problemAt, problemsOf } from './problem-at.ts';

interface Props extends BuilderProps {
  /** Why Generate is off, for a reason that only the builder knows. */
  blockedBy?: string;
  children: ReactNode;
}

/** What all builders share: the view's title above their controls, and Generate below. */
export function BuilderFrame({ view, edit, blockedBy, children }: Props): ReactNode {
  const { editor, output, session } = useStudio();
  const generating = useRequest();
  const blocker = blockedBy ?? problemsOf(view)[0]?.message;

  async function generate() {
    const document = documentOf(editor.getState().shown.project, view);
    const body = { userId: session.getState().userId, ...document };
    edit([]);
    const generated = await requestJson<Generated>(`/generate-${view.kind}`, { body });
    output.getState().showGenerated(generated, view);
    toast.success('Resource generated');
  }

  const footer = (
    <>
      <ErrorNotice error={generating.error} />
      <div className="flex items-center justify-between gap-3">
        <p className="wrap-anywhere text-muted text-xs">
          {blocker ?? 'Generate shows this view’s HTML and envelope. Export gives the whole server.'}
        </p>
        <Button
          icon={Zap}
          busy={generating.busy}
          disabled={Boolean(blocker)}
          onClick={() => generating.run(generate)}
        >
          Generate
        </Button>
      </div>
    </>
  );

  return (
    <PanelBody footer={footer}>
      <EditingControls>
        <TextField
          label="Title"
          value={view.title}
          error={problemAt(view, view.id)}
          onChange={(value) => edit([{ op: 'set', id: view.id, path: 'title', value }])}
        />
      </EditingControls>
      {children}
      <OtherBlocks view={view} />
    </PanelBody>
  );
}
