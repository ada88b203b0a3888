const ACRONYM = /^(id|iid|url|uri|api|sql|sha|html|json|http|ip|uuid|csv|ci|utc)(s?)$/;

/** The words of a name in any style: `getUserID` gives `get`, `user` and `id`. */
export function wordsOfKey(key: string): string[] {
  return key
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .split(/[\s_.-]+/)
    .filter(Boolean);
}

/** A key as people would write it: `project_id` and `projectId` give `Project ID`. */
export function labelOfKey(key: string): string {
  const words = wordsOfKey(key).map((word) =>
    word.replace(ACRONYM, (_, letters: string, plural: string) => letters.toUpperCase() + plural),
  );
  const label = words.join(' ');
  return label.charAt(0).toUpperCase() + label.slice(1) || JSON.stringify(key);
}
