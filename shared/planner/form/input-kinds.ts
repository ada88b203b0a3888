import { kindTakes } from '../../catalog/forms.ts';
import type { PropsOf } from '../../project/schema.ts';
import { anyOf, has } from '../phrase.ts';

/** A kind of answer, with the words that point to it and the props that ask for it. */
export interface InputKind {
  /** Words that ask for it outright, as in `age (number)`. */
  said?: string;
  /** Labels that imply it. */
  labels?: RegExp;
  props: Pick<PropsOf<'Field'>, 'input' | 'options' | 'placeholder' | 'min' | 'max'>;
  /** What to tell someone who asked for it outright, when the catalog has only a stand-in. */
  standIn?: string;
}

/** Made of digits, but no amount. */
const CODE = anyOf(
  'zip|post(?:al)? ?code|(?:phone|order|account|card|invoice|serial|room|id|ticket|table|flight|passport|reference) number',
);

/** The first match wins, so "phone number" comes before "number". */
const INPUT_KINDS: InputKind[] = [
  {
    said: 'text ?area|multi-?line(?: text)?|long (?:text|answer)|paragraph|free[ -]?text|(?:big|large) text ?box',
    labels:
      /^(?:why|describe|tell us|explain|what (?:did|do|can|could|would|went)|how (?:can|could)|anything)\b/i,
    props: { input: 'textarea' },
  },
  {
    said: 'drop[ -]?down|select(?:or|ion)?|picklist|(?:multiple |single )?choice',
    props: { input: 'select' },
  },
  { said: 'radio(?: buttons?| group)?|radios', props: { input: 'radio' } },
  { said: 'multi[ -]?select|check ?boxes|tick ?boxes|checklist', props: { input: 'multiselect' } },
  {
    said: 'check ?box|tick ?box|bool(?:ean)?',
    labels:
      /^(?:i (?:agree|accept|confirm|consent|have read)|agree|accept|subscribe|remember me|is (?!this|it|the|your))\b|\b(?:consent|opt-in)$|^(?:done|completed)$|^terms(?: and conditions| of \w+)?$/i,
    props: { input: 'checkbox' },
  },
  { said: 'toggle(?: switch)?|switch', props: { input: 'switch' } },
  {
    // A box that is not ticked cannot tell "no" from no answer.
    labels:
      /^(?:(?:do|does|did|are|is|was|were|will|would|have|can|may|should) (?:you|we|they|this|it)|whether|if|attending)\b/i,
    props: { input: 'select', options: ['Yes', 'No'] },
  },
  { said: 'e-?mail', labels: /\be-?mail(?: address)?\??$/i, props: { input: 'email' } },
  {
    said: 'phone|tel',
    labels: /\b(?:(?:tele)?phone|mobile|contact number)(?: number| no\.?)?\??$/i,
    props: { input: 'tel' },
  },
  { labels: /\bpass(?:word|phrase)(?: again| confirmation)?$/i, props: { input: 'password' } },
  {
    labels: CODE,
    props: { input: 'text' },
  },
  {
    said: 'date(?:-?| and | ?[&/] ?)time|timestamp',
    labels: anyOf('date(?:[ -]?| and | ?[&/] ?)time|timestamp'),
    props: { input: 'datetime' },
  },
  {
    said: 'date|calendar',
    labels: anyOf('dates?|birthday|birthdate|dob|deadline'),
    props: { input: 'date' },
  },
  {
    said: 'time',
    labels: /\btime$/i,
    props: { input: 'text', placeholder: 'HH:MM' },
    standIn: 'a text field',
  },
  {
    said: 'url',
    labels: anyOf('url|website|link|linkedin'),
    props: { input: 'url', placeholder: 'https://' },
  },
  {
    said: '(?:file )?upload|file',
    labels: /^(?:screenshot|attachment|photo|resume|résumé|cv)s?$/i,
    props: { input: 'url', placeholder: 'A link to the file' },
    standIn: 'a field for a link',
  },
  {
    said: 'stars?|(?<!\\d[ -])star rating',
    labels: anyOf('rating|rate (?:us|our|your|the)|stars|satisfaction'),
    props: { input: 'rating' },
  },
  {
    labels: anyOf('priority|severity|urgency'),
    props: { input: 'select', options: ['Low', 'Medium', 'High'] },
  },
  {
    said: 'integer|int|whole number',
    labels: /\b(?:guests|(?:party|team|group) size|attendees|headcount)$/i,
    props: { input: 'integer' },
  },
  {
    said: 'number|numeric|decimal|float',
    labels:
      /^(?:number of|number$|no\. of|# of|how (?:many|much|old)|years)\b|\b(?:age|quantity|qty|amount|price|cost|budget|salary|income|percentage|total|count|score|weight|height|hours|year)$/i,
    props: { input: 'number' },
  },
  { said: '(?:range )?slider', props: { input: 'slider' } },
  {
    labels: anyOf(
      'messages?|comments?|notes?|description|feedback|details|bio|body$|justification|reason|summary|suggestions?|questions|instructions|requests|requirements|restrictions|dietary needs|steps|cover letter|review|(?:expected|actual) (?:result|behaviou?r)|what happened',
    ),
    props: { input: 'textarea' },
  },
  {
    said: '(?:short |plain )?text(?! ?box)|string|short answer|single[ -]line(?: text)?',
    labels: anyOf('name|surname|username|address|street|city|state|country|company|subject|title'),
    props: { input: 'text' },
  },
];

/** Every word that asks for a kind outright, as alternatives of a pattern. */
export const KIND_WORDS = INPUT_KINDS.flatMap(({ said }) => said ?? []).join('|');

const BY_WORD = INPUT_KINDS.flatMap((kind) =>
  kind.said ? { kind, word: anyOf(kind.said, '^(?:an? )?', '$') } : [],
);

/** The kind that a phrase such as `dropdown` names. */
export function kindNamed(phrase: string): InputKind | undefined {
  return BY_WORD.find(({ word }) => word.test(phrase))?.kind;
}

/** Whether a kind is one whose options may follow it. */
export function takesOptions(kind: InputKind | undefined): boolean {
  return kind !== undefined && kindTakes(kind.props.input, 'options');
}

/** Whether a label names a code, such as an order number. */
export function isCode(label: string): boolean {
  return CODE.test(label);
}

/** The kind that a label implies, if it is one that forms often have. */
export function kindImplied(label: string): InputKind | undefined {
  return INPUT_KINDS.find(({ labels }) => labels && has(label, labels));
}
