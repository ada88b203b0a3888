import { useEffect, useState } from 'react';
import { openerOf } from '#shared/starters/view-tools.ts';
import type { OpeningCall } from '#view/host.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { callEngine } from './preview-host.ts';

const NO_CALL: OpeningCall = {};

/** Calls the shown view's tool as a model would, and again whenever its source changes. */
export function useOpeningCall(): OpeningCall {
  const { editor } = useStudio();
  const viewId = useEditor(({ shown }) => shown.view.id);
  const source = useEditor(({ shown }) => JSON.stringify(openerOf(shown.project, shown.view.id)?.source));
  const [answered, setAnswered] = useState<{ viewId: string; call: OpeningCall }>();

  useEffect(() => {
    const { project } = editor.getState().shown;
    const tool = source && openerOf(project, viewId);
    if (!tool) return setAnswered(undefined);

    let current = true;
    callEngine(project, tool.name, {}).then(
      (result) => current && setAnswered({ viewId, call: { input: {}, result } }),
      // The top bar reports a server that is down. The view still shows its typed-in values.
      () => {},
    );
    return () => {
      current = false;
    };
  }, [editor, viewId, source]);

  return answered?.viewId === viewId ? answered.call : NO_CALL;
}
