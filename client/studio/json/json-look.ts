import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

/** The editor in the studio's own colours, which follow light and dark. */
export const jsonLook: Extension = [
  EditorView.theme({
    '&': { height: '100%', fontSize: '12px', background: 'var(--color-surface)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '18px' },
    '.cm-content': { caretColor: 'var(--color-ink)', outline: 'none' },
    '.cm-gutters': { border: 'none', background: 'var(--color-surface)', color: 'var(--color-faint)' },
    '.cm-activeLine': { background: 'var(--color-hover)' },
    '.cm-lintRange-error': {
      background: 'color-mix(in srgb, var(--color-danger) 14%, transparent)',
      textDecoration: 'underline wavy var(--color-danger)',
    },
    '.cm-tooltip': { border: '1px solid var(--color-edge)', background: 'var(--color-raised)' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--color-muted)' },
      { tag: tags.comment, color: 'var(--color-faint)' },
      { tag: tags.keyword, fontWeight: '600' },
      { tag: tags.string, color: 'var(--color-accent-ink)' },
      { tag: [tags.number, tags.bool, tags.null], color: 'var(--color-warning)' },
    ]),
  ),
];
