/** `temp_max` gives `Temp max`, and `address.city` gives `Address city`. Capitals that someone has written stay as they are. */
export function columnTitle(name: string): string {
  const spaced = name.replace(
    /(?<=\S)_+(?=\S)|(?<=^[\w.]*[a-z]{3})\.(?!(?:com|org|net|io|js)$)(?=[a-z][\w.]+$)/gi,
    ' ',
  );
  return spaced.replace(/^\p{Ll}(?=[\p{Ll}\d]+(\s|$))/u, (letter) => letter.toUpperCase());
}

/** The same within a sentence, where plain words lose their capitals, and `GDP` or `iPhone` do not. */
export function columnPhrase(name: string): string {
  const title = columnTitle(name);
  const [words = ''] = title.split('(');
  const hasOwnCapitals = /\p{Lu}(\P{Ll}|$)|\p{Ll}\p{Lu}/u.test(words);
  return hasOwnCapitals ? title : words.toLowerCase() + title.slice(words.length);
}

/** Columns' names side by side, without the words that all of them have: `2023 votes` gives `2023`. */
export function distinctTitles(names: string[]): string[] {
  const split = names.map((name) => columnTitle(name).split(' '));
  const short = split.map((words) => words.filter((word) => !split.every((other) => other.includes(word))));
  return (short.every((words) => words.length > 0) ? short : split).map((words) => words.join(' '));
}
