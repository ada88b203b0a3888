import { useState } from 'react';

/** Takes typed text. It may answer with the reason why the text was refused. */
// biome-ignore lint/suspicious/noConfusingVoidType: handlers that cannot refuse return nothing
export type TextHandler = (text: string) => string | undefined | void;

interface Draft {
  text: string;
  error?: string;
  /** The stored value that this text stands for, known one render after it was typed. */
  standsFor?: string;
}

/**
 * Keeps text as it was typed, even when it is refused or stored in a tidier form.
 * A change from elsewhere, such as undo, replaces it.
 */
export function useDraft(
  value: string,
  onChange: TextHandler,
): { text: string; error?: string; type(text: string): void } {
  const [draft, setDraft] = useState<Draft>();
  if (draft && draft.standsFor !== value) {
    setDraft(draft.standsFor === undefined ? { ...draft, standsFor: value } : undefined);
  }

  return {
    text: draft?.text ?? value,
    error: draft?.error,
    type: (text) => setDraft({ text, error: onChange(text) || undefined }),
  };
}
