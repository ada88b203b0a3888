import './question.css';
import { type ReactNode, useEffect, useRef } from 'react';

interface Props {
  text: string;
  look: 'primary' | 'danger';
  onAnswer(yes: boolean): void;
}

/** Asks in place, since a sandbox has no `confirm`. Cancel has the focus, so a held Enter confirms nothing. */
export function Question({ text, look, onAnswer }: Props): ReactNode {
  const cancel = useRef<HTMLButtonElement>(null);
  useEffect(() => cancel.current?.focus(), []);

  return (
    <fieldset className="mv-confirm mv-row" onKeyDown={({ key }) => key === 'Escape' && onAnswer(false)}>
      <span role="alert">{text}</span>
      <button ref={cancel} type="button" className="mv-button mv-small" onClick={() => onAnswer(false)}>
        Cancel
      </button>
      <button type="button" className={`mv-button mv-small mv-${look}`} onClick={() => onAnswer(true)}>
        Confirm
      </button>
    </fieldset>
  );
}
