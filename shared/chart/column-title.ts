/** `temp_max` gives `Temp max`. A name that someone has already written for people stays as it is. */
export function columnTitle(name: string): string {
  if (!/^[a-z][a-z\d_]+$/.test(name)) return name;
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** The same within a sentence, where plain words lose their capitals, and `GDP` or `iPhone` do not. */
export function columnPhrase(name: string): string {
  const title = columnTitle(name);
  const [words = ''] = title.split('(');
  return /\p{Lu}{2}|\p{Ll}\p{Lu}|\b\p{Lu}\b/u.test(words)
    ? title
    : words.toLowerCase() + title.slice(words.length);
}
