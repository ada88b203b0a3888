import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Section } from '#ui/section.tsx';

/** Prompts to start from. One that goes on from what is typed shows only its new words. */
export function SuggestionList({
  suggestions,
  typed,
  onChoose,
}: {
  suggestions: readonly string[];
  typed: string;
  onChoose(text: string): void;
}): ReactNode {
  if (suggestions.length === 0) return null;

  return (
    <Section title="Suggestions">
      <ul className="-mx-1.5">
        {suggestions.map((suggestion) => (
          <li key={suggestion}>
            <button
              type="button"
              className="flex w-full cursor-pointer gap-2 rounded-control px-1.5 py-1 text-left text-muted hover:bg-hover hover:text-ink"
              aria-label={suggestion}
              onClick={() => onChoose(suggestion)}
            >
              <CornerDownRight aria-hidden className="mt-0.75 size-3.5 shrink-0 text-faint" />
              <span className="wrap-anywhere">{newWords(suggestion, typed.trim())}</span>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function newWords(suggestion: string, typed: string): string {
  const rest = typed && suggestion.startsWith(typed) ? suggestion.slice(typed.length) : '';
  return /^[\s,]/.test(rest) ? `… ${rest.replace(/^[\s,]+/, '')}` : suggestion;
}
