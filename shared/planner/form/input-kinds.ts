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
  { said: 'radio(?: buttons?)?', props: { input: 'radio' } },
  { said: 'multi-?select|checkboxes', props: { input: 'multiselect' } },
  {
    said: 'check ?box|tick ?box|boolean',
    labels: /^(?:i agree|agree|accept|subscribe)\b|\bconsent$/i,
    props: { input: 'checkbox' },
  },
  { said: 'toggle(?: switch)?|switch', props: { input: 'switch' } },
  {
    // A box that is not ticked cannot tell "no" from no answer.
    labels: /^(?:(?:do|did|are|is|will|would|have|can|may) (?:you|we|this|it)|whether|if|attending)\b/i,
    props: { input: 'select', options: ['Yes', 'No'] },
  },
  { said: 'e-?mail', labels: /\be-?mail(?: address)?\??$/i, props: { input: 'email' } },
  {
    said: 'phone|tel',
    labels: /\b(?:(?:tele)?phone|mobile|contact number)(?: number| no\.?)?\??$/i,
    props: { input: 'tel' },
  },
  {
    labels: anyOf('zip|post(?:al)? ?code|(?:order|account|card|invoice|serial|room|id|ticket) number'),
    props: { input: 'text' },
  },
  { said: 'date-?time|timestamp', labels: anyOf('date[ -]?time|timestamp'), props: { input: 'datetime' } },
  {
    said: 'date|calendar',
    labels: anyOf('date|birthday|dob|deadline'),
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
    props: { input: 'url', placeholder: 'A link to the file' },
    standIn: 'a field for a link',
  },
  {
    said: 'stars?',
    labels: anyOf('rating|rate (?:us|our|your)|stars|satisfaction'),
    props: { input: 'rating' },
  },
  {
    labels: anyOf('priority|severity|urgency'),
    props: { input: 'select', options: ['Low', 'Medium', 'High'] },
  },
  {
    said: 'integer|int|whole number',
    labels: /\b(?:guests|party size)$/i,
    props: { input: 'integer' },
  },
  {
    said: 'number|numeric|decimal',
    labels:
      /^(?:number of|no\. of|# of|how (?:many|much|old)|years)\b|\b(?:age|quantity|qty|amount|price|cost|budget|salary|total|count|score|weight|height|hours|year)$/i,
    props: { input: 'number' },
  },
  { said: 'slider', props: { input: 'slider' } },
  {
    labels: anyOf(
      'messages?|comments?|notes?|description|feedback|details|bio|reason|summary|suggestions?|questions|instructions|requests|requirements|restrictions|steps|cover letter|review|(?:expected|actual) (?:result|behaviou?r)|what happened',
    ),
    props: { input: 'textarea' },
  },
  {
    said: '(?:short )?text(?! ?box)|string',
    labels: anyOf('name|surname|username|password|address|street|city|country|company|subject|title'),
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

/** The kind that a label implies, if it is one that forms often have. */
export function kindImplied(label: string): InputKind | undefined {
  return INPUT_KINDS.find(({ labels }) => labels && has(label, labels));
}
