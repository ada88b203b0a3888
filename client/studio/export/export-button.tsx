import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#ui/button.tsx';
import { toast } from '#ui/toast.ts';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';

/** Downloads the project as a server that runs. */
export function ExportButton(): ReactNode {
  const studio = useStudio();
  const exporting = useRequest();

  const download = () =>
    import('./download-export.ts').then(
      ({ downloadExport }) => downloadExport(studio),
      () =>
        void toast.error('Export could not be loaded', { description: 'Reload once the server is running.' }),
    );

  return (
    <Button variant="primary" icon={Download} busy={exporting.busy} onClick={() => exporting.run(download)}>
      Export
    </Button>
  );
}
