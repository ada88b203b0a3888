/** What a column's name says about its numbers. English first, with the commonest words of a few other languages. */
const MEANINGS = {
  year: /^(year|yr|fy|jahr|annee|ano|anno|jaar)$|\b(year|jahr)$/,
  id: /\b(id|uuid|key|code|codes|nr|no|num|number|numeric|zip|postcode|postal|plz|fips|sku|isbn|ean|phone|tel|rank|dial)$|^(id|index|row|unnamed|column \d+)\b|^#?$/,
  kind: /\b((sub)?category|type|class|group|status|zone|unit)$/,
  part: /^(month|week|weekday|day|quarter|hour|minute|lat|latitude|lon|lng|long|longitude)$|\b(month|quarter|latitude|longitude)$|^day of\b/,
  share:
    /\b(rate|ratio|pct|percent|percentage|proz|prozent|share|margin|turnout|discount|probability|quote|anteil)\b|%/,
  level:
    /\b(avg|average|mean|median|per|max|min|index|score|rating|grade|age|price|preis|temp|temperature|wind|humidity|pressure|speed|height|weight|mass|length|depth|width|size|time|duration|days|frequency|level|density|salary|wage|change|growth|balance)\b/,
  money:
    /\b(sales|revenue|income|profit|amount|spend|spending|expenses?|costs?|budget|receipts|turnover|umsatz|betrag|kosten)\b/,
  amount:
    /\b(total|sum|count|quantity|qty|units|orders|visits|visitors|views|clicks|signups|downloads|calls|tickets|votes|hours|population|pop|cases|deaths|sold|circulation|precipitation|rainfall|rain|snow|anzahl|menge|summe|stimmen)\b|^(n|number of .*|num .*|no of .*)$/,
} as const;

export type Meaning = keyof typeof MEANINGS;

/** A name as lower-case words: `unitPrice_EUR` gives `unit`, `price`, `eur`. */
export function wordsOf(name: string): string[] {
  const spaced = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .normalize('NFD')
    .replace(/\p{M}/gu, '');
  return spaced.toLowerCase().match(/[\p{L}\d#]+|%/gu) ?? [];
}

/** Whether a column's name has a meaning. Case counts for nothing, and neither does a unit in brackets. */
export function means(name: string, meaning: Meaning): boolean {
  const unitless = meaning === 'share' ? name : name.replace(/\s*[([].*[)\]]$/, '');
  return MEANINGS[meaning].test(wordsOf(unitless).join(' '));
}

/** Whether a number is a plan or a forecast of another, and so no headline. */
export function isProjected(name: string): boolean {
  return /\b(forecast|target|plan|planned|goal|expected|predicted)\b/.test(wordsOf(name).join(' '));
}

/** Whether a row's label says that it adds up other rows. */
export function namesTotal(label: string): boolean {
  return /^\W*((grand|sub) ?)?(totals?|sum|overall|world|all|gesamt|summe|insgesamt|statewide|nationwide)\W*$|^(total|grand total)\b|\btotal\W*$/i.test(
    label,
  );
}
