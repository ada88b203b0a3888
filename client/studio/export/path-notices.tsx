import type { ReactNode } from 'react';
import type { Connection } from '#shared/project/schema.ts';
import { Notice } from '#ui/notice.tsx';
import { relativePath } from './relative-path.ts';

/** Warns of each source that starts in the studio's folder, and would not in an export's. */
export function PathNotices({ connections }: { connections: Connection[] }): ReactNode {
  return connections.map((connection) => {
    const path = relativePath(connection);
    return (
      path && (
        <Notice key={connection.id} tone="warning" hint="Give its full path, in the source’s settings.">
          {`“${connection.name}” may not start from an export: ${path} is relative to the folder that it is started in.`}
        </Notice>
      )
    );
  });
}
