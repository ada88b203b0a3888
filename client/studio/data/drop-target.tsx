import { Upload } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { toast } from '#ui/toast.ts';
import { takesKeys } from '../canvas/elements.ts';
import { type Studio, useStudio } from '../state/studio.ts';

/** Takes a file that is dropped anywhere on the studio, and cells that are pasted outside any input. */
export function DropTarget(): ReactNode {
  const studio = useStudio();
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes('Files') ?? false;

    function onDragOver(event: DragEvent) {
      if (!hasFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      // A dialog takes its own drops, so it must not be covered.
      setIsOver(!document.querySelector('[role=dialog]'));
    }

    function onDrop(event: DragEvent) {
      setIsOver(false);
      if (!hasFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      take(studio, [...(event.dataTransfer?.files ?? [])]);
    }

    function onPaste(event: ClipboardEvent) {
      if (event.defaultPrevented || takesKeys(event.target) || studio.canvas.getState().editing) return;
      // A spreadsheet also puts a picture of its cells on the clipboard, so text comes first.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const isTable = /[\t,;].*[\r\n]+\S|^\s*[[{]/s.test(text.slice(0, 10_000));
      const files = isTable ? [new File([text], 'Pasted data')] : [...(event.clipboardData?.files ?? [])];
      take(studio, files);
    }

    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setIsOver(false), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, [studio]);

  // It also keeps the drop from going to the iframe.
  return (
    isOver && (
      <div className="fixed inset-2 z-50 grid place-items-center rounded-panel border-2 border-accent border-dashed bg-surface/85">
        <p className="pointer-events-none flex items-center gap-2 font-semibold text-accent-ink text-lg">
          <Upload aria-hidden /> Drop a table to get its dashboard
        </p>
      </div>
    )
  );
}

/** Imports files one after another. The code for that is fetched with the first. */
export async function take(studio: Studio, files: File[], datasetId?: string): Promise<void> {
  if (files.length === 0) return;
  const loaded = await import('./import-file.ts').catch(() => undefined);
  if (!loaded) return void toast.error('Importing needs the studio’s server.');

  for (const [index, file] of files.entries()) {
    await loaded.importFile(studio, file, datasetId);
    const { error, review } = studio.data.getState();
    const left = files.slice(index + 1).map(({ name }) => name);
    if ((error || review) && left.length > 0)
      return void toast.warning(`Not imported yet: ${left.join(', ')}`);
  }
}
