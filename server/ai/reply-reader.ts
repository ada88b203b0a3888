const EDIT_START = /\{\s*"/;

/** Takes a reply piece by piece. */
export interface ReplyReader {
  read(text: string): void;
  /** Gives the words around the objects. */
  end(): string;
}

/**
 * Finds each JSON object in a streaming reply as soon as it closes. Models are asked for one on each line,
 * but some add fences, brackets, line breaks or their reasoning, and none of that matters here.
 */
export function replyReader(onObject: (json: string) => void): ReplyReader {
  let rest = '';
  let words = '';

  function step(): boolean {
    const start = rest.search(new RegExp(`${EDIT_START.source}|<think>`));
    const end = start < 0 ? -1 : endOf(rest, start);
    if (end < 0) return false;

    words += rest.slice(0, start);
    if (rest[start] === '{') onObject(rest.slice(start, end));
    rest = rest.slice(end);
    return true;
  }

  return {
    read(text) {
      rest += text;
      if (/[}>\n]/.test(text)) while (step());
    },
    end() {
      while (step());
      const open = rest.search(EDIT_START);
      if (open >= 0) onObject(rest.slice(open));
      const lines = (words + (open < 0 ? rest : rest.slice(0, open))).replace(/```\w*/g, '\n').split('\n');
      return lines
        .filter((line) => /[\p{L}\d]/u.test(line))
        .join(' ')
        .trim();
    },
  };
}

/** Where the object or the reasoning that starts at `start` ends, or -1 if it has not yet. */
function endOf(text: string, start: number): number {
  if (text[start] === '<') {
    const close = text.indexOf('</think>', start);
    return close < 0 ? -1 : close + '</think>'.length;
  }

  let depth = 0;
  let inText = false;
  for (let at = start; at < text.length; at++) {
    const mark = text[at];
    // An edit that lacks a brace must not swallow those after it.
    if (mark === '\n' && text.startsWith('{"op"', at + 1)) return at;
    if (inText && mark === '\\') at++;
    else if (mark === '"') inText = !inText;
    else if (!inText && mark === '{') depth++;
    else if (!inText && mark === '}' && --depth === 0) return at + 1;
  }
  return -1;
}
