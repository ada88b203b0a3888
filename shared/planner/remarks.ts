/** What the planner tells the user about a result. Each reader adds to the one that it is given. */
export interface Remarks {
  /** What was assumed. */
  notes: string[];
  /** The phrases that nothing was made from. */
  unused: string[];
}

const MOST_NAMED = 12;

/** Joins names as a sentence does: `a, b and c`. */
export function inProse(all: string[]): string {
  const names =
    all.length > MOST_NAMED ? [...all.slice(0, MOST_NAMED - 1), `${all.length - MOST_NAMED + 1} more`] : all;
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** The first items up to a limit, with a note when some are left out. */
export function atMost<T>(items: T[], limit: number, noun: string, remarks: Remarks): T[] {
  if (items.length > limit)
    remarks.notes.push(`Only the first ${limit} of ${items.length} ${noun} are used.`);
  return items.slice(0, limit);
}
