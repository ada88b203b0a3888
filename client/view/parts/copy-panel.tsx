import { type ReactNode, useEffect, useRef } from 'react';

interface Props {
  label: string;
  text: string;
  onClose(): void;
}

/** Selected text to copy by hand, for what the host would not do itself. */
export function CopyPanel({ label, text, onClose }: Props): ReactNode {
  const box = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    box.current?.focus();
    box.current?.select();
  }, []);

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
