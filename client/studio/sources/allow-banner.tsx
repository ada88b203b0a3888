import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { useCanvas } from '../canvas/use-canvas.ts';
import { Banner } from '../projects/banner.tsx';
import { useEditor } from '../state/studio.ts';
import { useStatuses } from './use-statuses.ts';

/** Says why a project that was just opened shows no results: its sources wait to be allowed. */
export function AllowBanner(): ReactNode {
  const { connections, mock } = useEditor(({ history }) => history.present);
  const panel = useCanvas((canvas) => canvas.panel);
  const openPanel = useCanvas((canvas) => canvas.openPanel);
  const { statuses } = useStatuses(connections);
  const waiting = connections.filter(
    ({ type }, at) => statuses[at]?.allowed === false && !(mock && type === 'api'),
  );
  if (waiting.length === 0 || panel === 'Sources') return null;

  const review = (
    <Button size="small" onClick={() => openPanel('Sources')}>
      Review
    </Button>
  );
  return (
    <Banner tone="info" actions={review}>
      {`Nothing is run or called until you allow it. Waiting: ${waiting.map(({ name }) => name).join(', ')}.`}
    </Banner>
  );
}
