import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { toast } from './toast.ts';

/** Copies text, and says so. `what` names it, as in "Copy URI". */
export function CopyButton({ what, text }: { what: string; text: string }): ReactNode {
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      toast.success(`Copied the ${what}`);
    } catch {
      toast.error('The browser blocked the clipboard', {
        description: 'Select the text and copy it by hand.',
      });
    }
  }

  return <Button variant="ghost" size="small" icon={Copy} onClick={copy}>{`Copy ${what}`}</Button>;
}
