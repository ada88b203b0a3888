import { Download, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { slug } from '#shared/text/names.ts';
import { Badge } from '#ui/badge.tsx';
import { Button } from '#ui/button.tsx';
import { CodeBlock } from '#ui/code-block.tsx';
import { CopyButton } from '#ui/copy-button.tsx';
import { EmptyState } from '#ui/empty-state.tsx';
import { saveFile } from '#ui/save-file.ts';
import { useEditor, useStudio } from '../state/studio.ts';
import { DrawerPage } from './drawer-page.tsx';

const PARTS = {
  envelope: { what: 'envelope', extension: 'json', type: 'application/json' },
  html: { what: 'HTML', extension: 'html', type: 'text/html' },
};

/** The generated resource, as its envelope or its HTML. */
export function ResourcePage({ part }: { part: keyof typeof PARTS }): ReactNode {
  const generated = useStore(useStudio().output, (output) => output.generated);
  const outdated = useEditor(
    ({ shown }) => generated && JSON.stringify(shown.view) !== JSON.stringify(generated.view),
  );
  const { what, extension, type } = PARTS[part];

  if (!generated) {
    return (
      <EmptyState icon={Zap} title="Nothing generated yet">
        {`Press Generate to make this view's MCP resource, and its ${what} appears here.`}
      </EmptyState>
    );
  }

  const { resource, structured } = generated.reply;
  const text = part === 'html' ? resource.text : JSON.stringify(structured, null, 2);
  const fileName = `${slug(generated.view.title, structured.kind)}.${extension}`;

  const bar = (
    <>
      <code className="min-w-0 truncate font-code text-xs" title={resource.uri}>
        {resource.uri}
      </code>
      <Badge>{formatBytes(new Blob([resource.text]).size)}</Badge>
      {outdated && <Badge tone="warning">Changed since</Badge>}
      <div className="ml-auto flex flex-wrap">
        <CopyButton what="URI" text={resource.uri} />
        <CopyButton what={what} text={text} />
        <Button variant="ghost" size="small" icon={Download} onClick={() => saveFile(fileName, text, type)}>
          Download
        </Button>
      </div>
    </>
  );

  return (
    <DrawerPage bar={bar}>
      <CodeBlock label={`Generated ${what}`} text={text} className="flex-1" />
    </DrawerPage>
  );
}
