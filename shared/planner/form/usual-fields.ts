import { anyOf, has } from '../phrase.ts';

/** Written as descriptions, and read by the same parser. The first match wins. */
const USUAL_FIELDS: [purposes: string, fields: string][] = [
  [
    'bugs?|issues?|defects?',
    'summary*, severity (Low, Medium, High), steps to reproduce*, expected result, email',
  ],
  [
    'support|help ?desk|tickets?|complaints?',
    'name*, email*, subject*, priority (Low, Medium, High), description*',
  ],
  ['newsletter|subscri\\w+|wait ?list|mailing list', 'name, email*'],
  ['feedback|survey|reviews?|satisfaction|nps', 'rating 1-5*, comments, email'],
  ['rsvp|wedding|party', 'name*, email*, attending (Yes, No)*, number of guests, dietary requirements'],
  ['jobs?|applications?|careers?', 'full name*, email*, phone, position*, portfolio link, cover letter'],
  ['book(?:ings?)?|reservations?|appointments?', 'name*, email*, date*, time*, notes'],
  ['orders?|purchase', 'name*, email*, product*, quantity*, delivery address, notes'],
  ['address|shipping|delivery|checkout', 'full name*, street*, city*, postal code*, country*'],
  [
    'expenses?|reimbursement',
    'name*, date*, amount*, category (Travel, Meals, Supplies, Other), description',
  ],
  ['leave|time off|vacation|holiday', 'name*, start date*, end date*, reason'],
  ['donations?', 'name*, email*, amount*, message'],
  ['password reset|(?:forgot|reset)(?: my)? password|unsubscribe', 'email*'],
  ['profile|account settings', 'full name*, email*, phone, website, bio'],
  ['patient|intake', 'full name*, date of birth*, phone*, email, reason for visit'],
  ['feature requests?|suggestions?|ideas?', 'title*, description*, priority (Low, Medium, High), email'],
  ['refunds?|returns?', 'name*, email*, order number*, reason*'],
  ['time ?sheet', 'name*, date*, project*, hours*, notes'],
  ['log ?in|sign[ -]?in', 'email*, password*'],
  ['sign[ -]?ups?|regist\\w+|enrol\\w+|volunteers?', 'full name*, email*, phone'],
  ['contact|[ei]nquiry|get in touch|leads?|quote', 'name*, email*, message*'],
];

/** The fields that a form of a well-known purpose has, as a description. */
export function usualFields(purpose: string): string | undefined {
  return USUAL_FIELDS.find(([words]) => has(purpose, anyOf(words)))?.[1];
}
