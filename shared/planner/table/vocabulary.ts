import { isMark } from './sentence.ts';

const set = (words: string) => new Set(words.split(/\s+/));

/** Words that name no column, and whose loss is not worth reporting. */
const FILLER = set(
  `a an the of for in on to and or by per each every with as at from is are was were be been do does did has have had
  what which who how much there where when whose me i we you us it its they them their my our this that these those
  show shows showing shown display displayed displaying draw give get see find tell know want like need help let
  make makes made gets create generate render put use using please can could would should will also then but so just only
  compare compared comparing comparison between among across over within into all any different various respective overall
  data dataset table row rows record records column columns value values based regarding according wise
  chart charts graph graphs plot plots plotted diagram visualize visualise visualization visualisation view
  represent represents representing vary varies differ differs look looks together simple multiple multi`,
);

/** Words that say how to draw. They name a column only as its whole name, or beside another word of it. */
const KEYWORDS = set(
  `average avg mean median sum total count number many max maximum min minimum highest lowest most least top bottom
  vs versus against group grouped split broken down color colour colored coloured axis x y sort sorted not no
  above below under more less than before after since until last past next first one`,
);

/** General English only: each line is words that people use for one thing. */
const SYNONYMS = `sales revenue turnover income earnings takings sold
  price cost fare fee charge expensive cheap cheaper cheapest
  spend spending spent expense expenditure cost
  salary pay paid wage earn earnings income compensation
  quantity qty units volume
  type kind category class
  country nation
  city town
  region area territory zone
  department division team
  customer client buyer
  employee staff worker
  product item goods
  maker manufacturer make brand
  sex gender
  female woman women
  male man men
  age old older oldest young younger youngest
  weight mass heavy heavier heaviest lighter lightest weigh
  height tall taller tallest
  length duration long longer shorter
  speed velocity fast faster fastest slower slowest
  rain rainfall precipitation wettest
  temperature warm hot warmest hottest coldest
  rating score stars
  status state stage
  priority severity urgency
  average avg mean
  max maximum high
  min minimum low
  number num no count
  percent percentage pct`
  .split('\n')
  .map((line) => line.trim().split(' ').map(singular));

/** Whether a word carries no meaning of its own. */
export function isFiller(word: string): boolean {
  return FILLER.has(word) || isMark(word);
}

/** Whether a word is part of the way that any request is put, and so says little about a column. */
export function isCommon(word: string): boolean {
  return isFiller(word) || KEYWORDS.has(word);
}

/** The words that may stand for a singular one. */
export function synonymsOf(word: string): string[] {
  return SYNONYMS.filter((line) => line.includes(word)).flat();
}

/** A word without its plural ending. It need not be a real word, as long as both forms give the same. */
export function singular(word: string): string {
  return word
    .replace(/(?<=..)ies?$/, 'y')
    .replace(/(?<=ss|x|ch|sh|.{3}us|to)es$/, '')
    .replace(/(?<=.[^s])(?<!..u)s$/, '');
}
