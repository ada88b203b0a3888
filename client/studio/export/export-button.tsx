import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '#ui/button.tsx';
import { toast } from '#ui/toast.ts';
import { useRequest } from '../backend/use-request.ts';

/** Opens the Export dialog, whose code is fetched on the first press. */
export function ExportButton(): ReactNode {
  const loading = useRequest();
  const [dialog, setDialog] = useState<ReactNode>();

  const open = () =>
    import('./export-dialog.tsx').then(
      ({ ExportDialog }) => setDialog(<ExportDialog onClose={() => setDialog(undefined)} />),
      () =>
        void toast.error('Export could not be loaded', { description: 'Reload once the server is running.' }),
    );

  return (
    <>
      <Button variant="primary" icon={Download} busy={loading.busy} onClick={() => loading.run(open)}>
        Export
      </Button>
      {dialog}
    </>
  );
}
