import { wordsOf } from './column-words.ts';
import { type Profile, sizeOf } from './profile.ts';

/** A year, perhaps with its month or quarter, and not one end of a range of years. */
const PERIOD = /(?<![\d–-])((?:1[89]|20)\d\d)(?:[-/ ]?(?:Q([1-4])|(\d\d))\b)?(?![\d]|[–-]\d{4})/;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Runs of columns that hold one measure for several periods, each oldest first. The longest run comes first. */
export function periodFamilies(measures: Profile[]): Profile[][] {
  const dated = measures.flatMap((column) => {
    const period = periodOf(column.name);
    return period ? { column, ...period } : [];
  });
  // "Result 2010, Plan 2011, Plan 2012" is one run, though its words differ.
  const areDistinct = new Set(dated.map(({ order }) => order)).size === dated.length;
  const stems = new Set(dated.map(({ stem }) => (areDistinct ? '' : stem)));

  return [...stems]
    .map((stem) =>
      dated.filter((each) => areDistinct || each.stem === stem).sort((a, b) => a.order - b.order),
    )
    .map((run) => run.map(({ column }) => column))
    .filter((run) => run.length >= 3)
    .sort((a, b) => b.length - a.length);
}

/** A name without its period: `2023 votes` gives `votes`. */
export function stemOf(name: string): string {
  return periodOf(name)?.stem ?? name;
}

function periodOf(name: string): { order: number; stem: string } | undefined {
  const word =
    /^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\b|^q([1-4])\b/i.exec(
      name,
    );
  const within = word ? Number(word[3] ?? MONTHS.indexOf(word[1]?.toLowerCase() ?? '') + 1) : 0;
  const year = PERIOD.exec(name);
  if (!word && !year) return undefined;

  const stem = name
    .replace(year?.[0] ?? '', '')
    .replace(word?.[0] ?? '', '')
    .replace(/^[\s,_()-]+|[\s,_()-]+$/g, '');
  return { order: Number(year?.[1] ?? 0) * 100 + (within || Number(year?.[2] ?? year?.[3] ?? 0)), stem };
}

/** The measures that can share an axis with one, itself first: their names start or end alike, and so does their kind. */
export function siblingsOf(measure: Profile, measures: Profile[]): Profile[] {
  const words = (column: Profile) => wordsOf(column.name).filter((word) => !/\d/.test(word));
  const isCompound = (column: Profile) => wordsOf(column.name).length > 1;
  const alike = measures.filter(
    (other) =>
      other !== measure && other.role === measure.role && other.unit === measure.unit && isCompound(other),
  );

  const [byEnd = [], byStart = []] = [-1, 0].map((at) =>
    alike.filter((other) => words(other).at(at) === words(measure).at(at)),
  );
  const isNear = (other: Profile) =>
    sizeOf(other) < sizeOf(measure) * 20 && sizeOf(other) > sizeOf(measure) / 20;
  return isCompound(measure)
    ? [measure, ...(byStart.length > byEnd.length ? byStart : byEnd).filter(isNear)]
    : [measure];
}
