import { type ReactNode, useEffect, useRef } from 'react';

interface Props {
  /** A new one takes the focus, even if it says the same. */
  offered: { label: string; text: string };
  onClose(): void;
}

/** Selected text to copy by hand, for what the host would not do itself. */
export function CopyPanel({ offered, onClose }: Props): ReactNode {
  const { label, text } = offered;
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, [offered]);

  return (
    <div className="mv-stack">
      <label className="mv-muted">
        {label}
        <textarea ref={box} className="mv-input" readOnly rows={5} value={text.replace(/^\uFEFF/, '')} />
      </label>
      <div>
        <button type="button" className="mv-button mv-small" onClick={onClose}>
          Close
        </button>
      </div>
    </div>
  );
}
