import { parseQuantity, type Quantity } from '../../table/parse-number.ts';
import { mask } from '../phrase.ts';

/** A number in a phrase, with the text on each side of it. */
export interface Amount extends Quantity {
  before: string;
  after: string;
}

const POWERS: Record<string, number> = {
  k: 3,
  thousand: 3,
  m: 6,
  mn: 6,
  million: 6,
  b: 9,
  bn: 9,
  billion: 9,
};
const UNIT_WORDS: Record<string, string> = { percent: '%', dollars: '$', euros: '€' };
const SIGN = '(?:US|CA|[CAR])?[$€£¥₹₩]';
const CODE = 'USD|EUR|GBP|CHF|JPY|CAD|AUD|INR';
const MEASURE = 'k?g|lbs?|[kcm]m|mi|ml|m?s|h|hrs?|mins?|[kmgt]b|kwh?|kcal';
const AMOUNT = new RegExp(
  [
    String.raw`(?<![\p{L}\d.#/]|[\d][-–:])([-−+]?(?:${SIGN} ?|(?:${CODE}) )?-?)`,
    String.raw`(\d{1,30}(?:,\d{3}){0,9}(?:\.\d{1,30})?|\.\d{1,30})`,
    '((?:k|mn?|bn?| (?:thousand|million|billion))(?![a-z]))?',
    String.raw`( ?%| ?[€£$](?!\d)| (?:percent|dollars|euros|${CODE}))?`,
    String.raw`(?:(?=(?:${MEASURE})\b)|(?![\p{L}\d]|[-–/:.]\d))`,
  ].join(''),
  'giu',
);
const MOST_AMOUNTS = 200;

/** The numbers in a phrase, as people write them in a sentence: `-4`, `$1.2k`, `3 million`, `40%`. */
export function amountsIn(phrase: string): Amount[] {
  return [...mask(phrase).matchAll(AMOUNT)].slice(0, MOST_AMOUNTS).flatMap((match) => {
    const [whole, prefix = '', digits, scale = '', suffix = ''] = match;
    const power = POWERS[scale.trim().toLowerCase()] ?? 0;
    const unit = UNIT_WORDS[suffix.trim().toLowerCase()] ?? suffix;

    const quantity = parseQuantity(`${prefix}${digits}e${power}${unit}`.toUpperCase());
    const sides = { before: phrase.slice(0, match.index), after: phrase.slice(match.index + whole.length) };
    return quantity ? { ...quantity, ...sides } : [];
  });
}
