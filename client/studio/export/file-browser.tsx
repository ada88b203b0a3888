import { ChevronRight, File } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { counted, grouped } from '#shared/check/report.ts';
import type { PreviewFile } from '#shared/export/options.ts';
import { formatBytes } from '#shared/text/format-bytes.ts';
import { cn } from '#ui/cn.ts';
import { CodeBlock } from '#ui/code-block.tsx';
import { CopyButton } from '#ui/copy-button.tsx';

const ROW =
  'flex h-6.5 w-full cursor-pointer items-center gap-1.5 rounded-inner px-1.5 text-left text-xs -outline-offset-2 hover:bg-hover';

const sizeOf = (files: PreviewFile[]) => formatBytes(files.reduce((sum, { bytes }) => sum + bytes, 0));

/** The files of an export with their sizes, and the text of the chosen one. At first that is the first. */
export function FileBrowser({ files }: { files: PreviewFile[] }): ReactNode {
  const [chosenPath, choose] = useState<string>();
  const chosen = files.find(({ path }) => path === chosenPath) ?? files[0];
  const sorted = [...files].sort((a, b) => a.path.localeCompare(b.path, 'en'));
  const folders = grouped(sorted, ({ path }) => path.slice(0, path.lastIndexOf('/') + 1));

  const rows = (folder: string, inside: PreviewFile[]) =>
    inside.map(({ path, bytes }) => (
      <li key={path}>
        <button
          type="button"
          title={path}
          aria-current={path === chosen?.path}
          onClick={() => choose(path)}
          className={cn(
            ROW,
            'aria-[current=true]:bg-accent/12 aria-[current=true]:text-accent-ink',
            folder && 'pl-5',
          )}
        >
          <File aria-hidden className="size-3.5 shrink-0 opacity-60" />
          <span className="flex-1 truncate">{path.slice(folder.length)}</span>
          <span className="text-muted tabular-nums">{formatBytes(bytes)}</span>
        </button>
      </li>
    ));

  return (
    <div className="flex min-h-0 flex-1 gap-3 max-sm:flex-col">
      {files.length > 1 && (
        <div className="flex shrink-0 flex-col sm:w-56">
          <p className="flex h-7 shrink-0 items-center justify-between px-1.5 text-xs">
            <span className="font-semibold">{counted(files.length, 'file')}</span>
            <span className="text-muted tabular-nums">{sizeOf(files)}</span>
          </p>
          <ul
            aria-label="Files"
            className="min-h-0 flex-auto overflow-y-auto rounded-control border border-line p-1 max-sm:max-h-44 sm:max-md:max-h-64"
          >
            {folders.map(
              ([folder, inside]) =>
                folder && (
                  <li key={folder}>
                    <details className="group/folder">
                      <summary className={cn(ROW, 'list-none')}>
                        <ChevronRight
                          aria-hidden
                          className="size-3.5 text-muted group-open/folder:rotate-90"
                        />
                        <span className="flex-1 font-medium">{folder}</span>
                        <span className="text-muted tabular-nums">{sizeOf(inside)}</span>
                      </summary>
                      <ul>{rows(folder, inside)}</ul>
                    </details>
                  </li>
                ),
            )}
            {folders.map(([folder, inside]) => !folder && rows(folder, inside))}
          </ul>
        </div>
      )}
      {chosen && <FileText key={chosen.path} file={chosen} />}
    </div>
  );
}

function FileText({ file: { path, bytes, text, isCut } }: { file: PreviewFile }): ReactNode {
  return (
    <div className="flex min-w-0 flex-1 flex-col">
      <div className="flex h-7 shrink-0 items-center gap-2 text-xs">
        <span className="truncate font-semibold">{path}</span>
        <span className="mr-auto shrink-0 text-muted">{`${isCut ? 'The start of ' : ''}${formatBytes(bytes)}`}</span>
        {!isCut && path !== '.env' && <CopyButton what="file" text={text} />}
      </div>
      <CodeBlock
        label={`Text of ${path}`}
        text={isCut ? `${text}…` : text}
        className="max-md:h-64 max-md:flex-none md:flex-1 [&_pre]:wrap-anywhere [&_pre]:break-normal"
      />
    </div>
  );
}
