import { type ParseEntry, parse } from 'shell-quote';
import { refusal } from '../../import/refusal.ts';

/** Stands on both sides of a variable's name. Quoted text may hold `$name` itself, as GraphQL does. */
const MARK = '\uE000';

/** A variable in a word. */
export const MARKED = /\uE000(\w+)\uE000/g;

const QUOTED = /\$'(?:\\.|[^'\\])*'|'[^']*'|"(?:\\.|[^"\\])*"|\\./gs;
const CMD_CONTINUATION = /\^\n/g;

/** A variable as it stands in a word. */
export function marked(name: string): string {
  return MARK + name + MARK;
}

/** Whether a word holds a variable. */
export function hasVariable(word: string): boolean {
  return word.includes(MARK);
}

/** The words of the first command of a line for bash or cmd. Nothing in it is run or expanded. */
export function shellWords(text: string): string[] {
  const line = text.replace(/\r\n?/g, '\n');
  return /^\S+\s+(?:[^"'\n]*\s)?\^"|\s\^\n|\s"\[?\{""/.test(line) ? cmdWords(line) : bashWords(line);
}

function bashWords(written: string): string[] {
  const line = written.replace(new RegExp(`[\\\\\`][ \\t]*\\n|${QUOTED.source}`, 'gs'), (part) =>
    /^[\\`][ \t]*\n/.test(part) ? '' : part,
  );
  const bare = line.replace(QUOTED, (part) => (part.startsWith('"') ? part.replace(/\\.|["']/gs, '') : ''));
  if (/["']/.test(bare))
    throw refusal('A quote is not closed, so the command may be cut off. Copy it again.');
  if (/\$\(|`.*`/.test(bare))
    throw refusal(
      'The command runs another with $(…), and nothing is run here. Put a $VARIABLE in its place.',
    );

  const words: string[] = [];
  for (const entry of entriesOf(withQuotedUrls(line))) {
    if (typeof entry === 'string') words.push(entry);
    else if ('pattern' in entry) words.push(entry.pattern);
    else if ('op' in entry && entry.op.startsWith('<'))
      throw refusal(
        'The command reads from a file or from its input, and nothing is read here. Paste the text itself.',
      );
    else break;
  }
  return words;
}

function entriesOf(line: string): ParseEntry[] {
  try {
    return parse(line, variableWord);
  } catch {
    throw refusal('A variable in braces has no name or no closing brace. Write it as $NAME.');
  }
}

/** Docs leave an address or a `<placeholder>` unquoted, where a shell would stop at `&`, `#` or `<`. */
function withQuotedUrls(line: string): string {
  return line.replace(
    new RegExp(`${QUOTED.source}|(?<=\\s)(https?://[^\\s'"\\\\|;]+)(?=[\\s|;]|$)|(<[\\w-]+>)`, 'gs'),
    (part, url?: string, placeholder?: string) => (url || placeholder ? `"${part}"` : part),
  );
}

function variableWord(name: string): string {
  const plain = /^[A-Za-z_]\w*/.exec(name)?.[0];
  return plain ? marked(plain) : `$${name}`;
}

/** First cmd takes out its carets, and then the program splits what is left at spaces outside quotes. */
function cmdWords(written: string): string[] {
  const isEscaped = written.includes('^"');
  const named = written.replace(/(?<!\^)%([A-Z_][A-Z\d_]{2,})%/g, (_, name: string) => marked(name));
  const line = isEscaped ? named.replace(/\^\n(\n?)|\^(.)/g, '$1$2') : named.replace(CMD_CONTINUATION, '');

  const words = line.match(/(?:"(?:\\.|[^"\\])*"|\\"|[^\s"])+/gs) ?? [];
  const end = words.findIndex((word) => /^[|&>]/.test(word));
  return words.slice(0, end < 0 ? undefined : end).map(unquoted);
}

/** Inside quotes, a quote is written `\"` or `""`. */
function unquoted(word: string): string {
  return word.replace(
    /"((?:\\.|""|[^"\\])*)"|\\(")/gs,
    (_, inside = '', quote = '') => `${quote}${inside.replace(/\\(["\\])|"(")/g, '$1$2')}`,
  );
}
