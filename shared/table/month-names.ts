const ENGLISH = 'january february march april may june july august september october november december';

/** German, French, Spanish, Italian, Portuguese and Dutch, without accents. */
const OTHERS = [
  'januar februar marz april mai juni juli august september oktober november dezember',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'januari februari maart april mei juni juli augustus september oktober november december',
];

const IN_ENGLISH = new Map(spellingsOf(ENGLISH));
const IN_ANY = new Map([...OTHERS.flatMap(spellingsOf), ...IN_ENGLISH, ['mrz', 3], ['mrt', 3], ['jui', 0]]);

/** 1 to 12 for an English month name or its abbreviation, and 0 for anything else. */
export function monthNumber(name: string): number {
  return IN_ENGLISH.get(name.toLowerCase().replace(/\.$/, '')) ?? 0;
}

/** The same for a word within a date, which may be in another language of western Europe. */
export function monthInDate(word: string): number {
  const lower = word.toLowerCase();
  return IN_ANY.get(lower) ?? IN_ANY.get(lower.normalize('NFD').replace(/\p{M}/gu, '')) ?? 0;
}

/** `Jan` for 1. */
export function shortMonthName(month: number): string {
  const name = ENGLISH.split(' ')[month - 1] ?? '';
  return name.charAt(0).toUpperCase() + name.slice(1, 3);
}

/** Each name, and each start of it from three letters on. */
function spellingsOf(names: string): [string, number][] {
  return names
    .split(' ')
    .flatMap((name, index) =>
      [...name.slice(2)].map((_, extra): [string, number] => [name.slice(0, 3 + extra), index + 1]),
    );
}
