import { micromark } from 'micromark';
import { gfmTable, gfmTableHtml } from 'micromark-extension-gfm-table';

const MOST_CHARACTERS = 50_000;

/** Markdown as safe HTML. The parser escapes each `<` of the text, so every tag matched here is its own. */
export function markdownHtml(text: string): string {
  const bounded = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  return (
    micromark(bounded, { extensions: [gfmTable()], htmlExtensions: [gfmTableHtml()] })
      // A host blocks images from sites that the view has not declared, so their words stand in.
      .replace(/<img src="[^"]*" alt="([^"]*)"[^>]*>/g, '$1')
      .replace(/<a href="(?!https?:\/\/)[^>]*>/gi, '<a>')
      .replaceAll('<a href', '<a rel="noreferrer" href')
      // The view's title is its only top heading.
      .replace(/<(\/?)h([1-5])>/g, (_, slash, level) => `<${slash}h${Number(level) + 1}>`)
      // What scrolls must be reachable by keyboard.
      .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
  );
}
