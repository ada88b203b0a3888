import { variable } from '../variables.ts';
import { refuse } from './refuse.ts';

const WINDOWS_PATH = /^([\w-]+=)?([A-Za-z]:|\.{1,2}|\\|%\w+%)\\/;
const OPERATOR = /^(\$\(|&&|\|\||[|&;<>`])/;
const CONTINUED_LINE = /(\\|\s[\^`])\r?\n/g;

/** The words of a command line, as a shell would split them. `$NAME` becomes `${NAME}`, and nothing is run. */
export function splitWords(line: string): string[] {
  const text = line.replace(CONTINUED_LINE, ' ');
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;

  for (let at = 0; at < text.length; ) {
    const char = text.charAt(at);
    if (!quote && /\s/.test(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
      at++;
    } else if (quote ? char === quote : char === '"' || char === "'") {
      quote = quote ? undefined : char;
      word ??= '';
      at++;
    } else {
      const [piece, length] = quote === "'" ? [char, 1] : pieceOf(text.slice(at, at + 200), word, quote);
      word = (word ?? '') + piece;
      at += length;
    }
  }

  if (quote) refuse(`The command has a ${quote} that is never closed.`);
  return word === undefined ? words : [...words, word];
}

/** What the start of `rest` adds to a word, and how many characters that takes. */
function pieceOf(rest: string, word: string | undefined, quote?: string): [string, number] {
  // In a Windows path, a backslash is only itself, even before a space or a quote.
  const escapes = quote ? /^\\["$]/ : /^\\[\s"'$|&;<>()]/;
  if (escapes.test(rest) && !WINDOWS_PATH.test(`${word ?? ''}\\`)) return [rest.charAt(1), 2];

  const [named, unix, windows] = /^\$([A-Z_][A-Z\d_]*)\b|^%([A-Z_][A-Z\d_]{2,})%/.exec(rest) ?? [];
  if (named) return [variable(unix ?? windows ?? ''), named.length];
  if (quote) return [rest.charAt(0), 1];
  if (word === undefined && /^~(\/|\s|$)/.test(rest)) return [variable('HOME'), 1];

  const [operator] = OPERATOR.exec(rest) ?? [];
  if (operator)
    refuse(
      `The command has the shell operator ${operator}, but no shell runs it. Enter one command, and put quotes around an argument that holds this.`,
    );
  return [rest.charAt(0), 1];
}
