import { shapes } from '../phrase.ts';

export const ADD = '(?:add|insert|include|append|put in|throw in)';
export const REMOVE =
  '(?:remove|delete|drop(?![ -]?down)|get rid of|take (?:out|away|off)|lose|ditch|kill|scrap|clear|hide|no more|no|without)';
export const CHANGE = '(?:make|set|change|turn|switch|convert|mark|update|have|let|keep|leave|show|display)';
export const SAYS = '(?:(?:that |which |should |to )?(?:saying|says?|reading|reads?))';
/** What joins a thing to what is said of it: "email [should be] optional". */
const LINK =
  '(?:(?:should|must|can|needs? to|has to|have to|to) (?:be|become|use|have)|is|are|be|to|into|as)';

/** The shapes of `make X so`, `X should be so` and only `so`, where `so` is one of the predicates. */
export function statements(...predicates: string[]): RegExp[] {
  return shapes(
    ...predicates.map(
      (predicate) =>
        `(?!(?:[^,]*, )?${ADD} |${REMOVE} |(?:rename|move|put|swap|replace|call) )(?:${CHANGE} )?(?:(?<target>.{1,300}?):? )??(?:${LINK} )?(?:${predicate})`,
    ),
  );
}
