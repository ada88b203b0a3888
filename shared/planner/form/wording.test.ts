import { expect, test } from 'vitest';
import { plan } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';

// Model-labelled: conditions, steps, groups, limits and options, as people word them.
const PROMPTS: [description: string, expected: string][] = [
  [
    'form with sections Personal (name) and Work (company)',
    'Form | group Personal { Name } | group Work { Company }',
  ],
  [
    'survey: do you have pets? If yes, what kind?',
    'Survey | Do you have pets?[Yes;No] | What kind? if do_you_have_pets=Yes',
  ],
  [
    'form with a newsletter checkbox and, if checked, an email field',
    'Form | Newsletter:checkbox | Email:email if newsletter=true',
  ],
  [
    '3-step signup form: step 1 name and email, step 2 company and role, step 3 plan (Free, Pro)',
    '3-step signup form | step Step 1 { Name | Email:email } | step Step 2 { Company | Role } | step Step 3 { Plan[Free;Pro] }',
  ],
  [
    'two-page form: first name and email, then address and phone',
    'Two-page form | step Step 1 { First name | Email:email } | step Step 2 { Address | Phone:tel }',
  ],
  [
    'a form in two steps with name, email, company and role',
    'Form | step Step 1 { Name | Email:email } | step Step 2 { Company | Role }',
  ],
  ['form with price (min 0, max 999.99, step 0.01)', 'Form | Price:number min=0 max=999.99 step=0.01'],
  ['form with temperature between -10 and 40', 'Form | Temperature:number min=-10 max=40'],
  ['form with age 18+', 'Form | Age:number min=18'],
  ['form with age (must be at least 18)', 'Form | Age:number min=18'],
  [
    'form with a 4 digit PIN and zip code (5 digits)',
    'Form | 4 digit PIN | Zip code minLength=5 maxLength=5 pattern=\\d+',
  ],
  [
    'form with appointment date and time, and reason for visit',
    'Form | Appointment date and time:datetime | Reason for visit:textarea',
  ],
  ['form with date (from 2030-01-01 to 2030-12-31)', 'Form | Date:date min=2030-01-01 max=2030-12-31'],
  ['form with toppings (ham, egg, cheese), multiple allowed', 'Form | Toppings:multiselect[ham;egg;cheese]'],
  [
    'form with a multiple choice question "Favourite season" with spring, summer, autumn, winter',
    'Form | Favourite season[spring;summer;autumn;winter]',
  ],
  ['form with colour {red, green, blue}', 'Form | Colour[red;green;blue]'],
  ['form with department such as HR, Sales or IT', 'Form | Department[HR;Sales;IT]'],
  [
    'feedback form with a 10 star rating, what did you like, what could be better',
    'Feedback form | 10 star rating:rating max=10 | What did you like:textarea | What could be better:textarea',
  ],
  [
    'form with a terms checkbox (required) and a marketing opt-in toggle',
    'Form | Terms:checkbox* | Marketing opt-in:switch',
  ],
  [
    'form with name, email and phone, where name and email are mandatory',
    'Form | Name* | Email:email* | Phone:tel',
  ],
  [
    'form with first_name, last_name, emailAddress, is_active',
    'Form | First name | Last name | Email address:email | Is active:checkbox',
  ],
  [
    'form with phone with help text "Include the country code"',
    'Form | Phone:tel help: Include the country code',
  ],
  [
    'form with country (default Canada) and quantity defaulting to 1',
    'Form | Country default=Canada | Quantity:number default=1',
  ],
  ['form with subscribe checkbox checked by default', 'Form | Subscribe:checkbox default=true'],
  [
    'A leave request form where employees pick a leave type (vacation, sick, personal), start and end date, and give a reason',
    'Leave request form | Leave type[vacation;sick;personal] | Start date:date | End date:date | Reason:textarea',
  ],
  ['I want to collect names and emails for my newsletter', 'Newsletter | Name | Email:email'],
  [
    'Let users submit a support ticket with a subject, category (billing, technical, account) and description',
    'Support ticket | Subject | Category[billing;technical;account] | Description:textarea',
  ],
  ['password reset form', 'Password reset form | Email:email*'],
  [
    'contact form with name, email and message in two columns',
    'Contact form | columns 2 { Name | Email:email } | Message:textarea',
  ],
  [
    'contact form with name, email, message and a success message "Thanks!"',
    'Contact form | Name | Email:email | Message:textarea | then: Thanks!',
  ],
  [
    'form titled Feedback with description "Tell us more" with rating and comments',
    'Feedback | Tell us more | Rating:rating | Comments:textarea',
  ],
  [
    'form with sections Personal (name, email) and Work (company, role)',
    'Form | group Personal { Name | Email:email } | group Work { Company | Role }',
  ],
  ['form with name, address (street, city, zip)', 'Form | Name | group Address { Street | City | Zip }'],
  ['form with t-shirt size S, M, L or XL and name', 'Form | T-shirt size[S;M;L;XL] | Name'],
  ['form with pick one: tea, coffee, water', 'Form | Choice:radio[tea;coffee;water]'],
  [
    'form with name (required), email (must be valid), and age (18-120, optional)',
    'Form | Name* | Email:email | Age:number min=18 max=120',
  ],
  [
    'form with how did you hear about us (Google, friend, ad, other) and if other, please specify',
    'Form | How did you hear about us[Google;friend;ad;other] | Specify if how_did_you_hear_about_us=other',
  ],
  [
    'form with employed checkbox, employer (if employed) and job title (if employed)',
    'Form | Employed:checkbox | Employer if employed=true | Job title if employed=true',
  ],
  [
    'form with rating 1-5 and a reason field that only appears if the rating is below 3',
    'Form | Rating:rating | Reason:textarea if rating<3',
  ],
  [
    'Customer survey with these questions: How satisfied are you (1-5)? Would you buy again? Any other comments?',
    'Customer survey | How satisfied are you?:radio[1;2;3;4;5] | Would you buy again?[Yes;No] | Any other comments?:textarea',
  ],
  [
    'form with name, email, phone, and company — phone and company are optional',
    'Form | Name* | Email:email* | Phone:tel | Company',
  ],
  ['form with discount percentage 0-100%', 'Form | Discount percentage:number min=0 max=100'],
  [
    'form with a long answer question about their goals and a short answer for nickname',
    'Form | Goals:textarea | Nickname',
  ],
  [
    'form with choose up to 3 topics (AI, web, mobile, data, cloud)',
    'Form | Topics:multiselect[AI;web;mobile;data;cloud] max=3',
  ],
  [
    'Contact form\n**Name** (required)\n**Email** (required)\n**Message**',
    'Contact form | Name* | Email:email* | Message:textarea',
  ],
  ['contact from with name and email', 'Contact form | Name | Email:email'],
  ['form with city, state, and ZIP, none required', 'Form | City | State | ZIP'],
  [
    'form with a required dropdown called Plan with the options Basic, Pro and Enterprise, and a required checkbox "I accept the terms"',
    'Form | Plan[Basic;Pro;Enterprise]* | I accept the terms:checkbox*',
  ],
  [
    "Build a rental application form that collects the applicant's full name, date of birth, monthly income, number of occupants, and whether they have pets. If they have pets, ask what kind.",
    "Rental application form | Applicant's full name | Date of birth:date | Monthly income:number | Number of occupants:number | Whether they have pets[Yes;No] | What kind if whether_they_have_pets=Yes",
  ],
  [
    'Conference registration form\n\nPersonal details:\n- Full name*\n- Email*\n- Company\n\nTicket type:\n- Early bird\n- Regular\n- Student',
    'Conference registration form | group Personal details { Full name* | Email:email* | Company } | Ticket type[Early bird;Regular;Student]',
  ],
  [
    'form: billing address (street, city, postcode), shipping address (street, city, postcode)',
    'Form | group Billing address { Street | City | Postcode } | group Shipping address { Street | City | Postcode }',
  ],
  [
    'A three step job application form. The first step asks for name and email. The second step has resume link and years of experience. The last step is a consent checkbox.',
    'Three step job application form | step Step 1 { Name | Email:email } | step Step 2 { Resume link:url <https://> | Years of experience:number } | step Step 3 { Consent:checkbox }',
  ],
  [
    'wizard form. Page 1 "About you": name, age. Page 2 "Trip": destination, departure date, return date',
    'Wizard form | step About you { Name | Age:number } | step Trip { Destination | Departure date:date | Return date:date }',
  ],
  [
    'form with step 1 (Contact): name, email. Step 2 (Delivery): address, date. All required.',
    'Form | step Contact { Name* | Email:email* } | step Delivery { Address* | Date:date* }',
  ],
  [
    'survey with age group (under 18, 18-25, 26-40, over 40) and income (<$20k, $20k-$50k, >$50k)',
    'Survey | Age group[under 18;18-25;26-40;over 40] | Income[<$20k;$20k-$50k;>$50k]',
  ],
  ['form with rating (1 = poor, 5 = great)', 'Form | Rating:rating help: 1 = poor, 5 = great'],
  [
    'form with name, email, phone (if any) and company (if applicable)',
    'Form | Name | Email:email | Phone (if any):tel | Company (if applicable)',
  ],
  [
    'form with name, when did you join, if you have a car',
    'Form | Name | When did you join | If you have a car[Yes;No]',
  ],
  [
    'form with "Are you a student?" (yes/no), school name only if yes',
    'Form | Are you a student?[yes;no] | School name if are_you_a_student=yes',
  ],
  [
    'feedback form with overall rating out of 5 stars, comments (max 500 chars) and email for follow up',
    'Feedback form | Overall rating:rating | Comments:textarea maxLength=500 | Email for follow up:email',
  ],
  [
    'form with score 0 to 100 and a pass/fail dropdown',
    'Form | Score:number min=0 max=100 | Pass/fail[pass;fail]',
  ],
  [
    'form with payment method (card, invoice, PayPal). Show PO number only when payment method is invoice.',
    'Form | Payment method[card;invoice;PayPal] | PO number if payment_method=invoice',
  ],
  ['form with country, and state unless country is empty', 'Form | Country | State if country isNotEmpty'],
  [
    'IT access request - employee ID, manager email, systems (multiple: Jira, Slack, GitHub), justification',
    'IT access request | Employee ID | Manager email:email | Systems:multiselect[Jira;Slack;GitHub] | Justification:textarea',
  ],
  [
    'form with name, steps to reproduce, max budget, min order',
    'Form | Name | Steps to reproduce:textarea | Max budget:number | Min order',
  ],
  [
    'form with timezone (UTC-5, UTC+0, UTC+1) and time slot (9-10, 10-11)',
    'Form | Timezone[UTC-5;UTC+0;UTC+1] | Time slot[9-10;10-11]',
  ],
  [
    'form with contact preference (email, phone, text) and contact details (email, phone)',
    'Form | Contact preference[email;phone;text] | group Contact details { Email:email | Phone:tel }',
  ],
  [
    'form with food and drinks, health and email, terms and conditions',
    'Form | Food and drinks | Health | Email:email | Terms and conditions:checkbox',
  ],
];

test.each(PROMPTS)('plans the form of %j', (description, expected) => {
  expect(sketch(plan(description))).toBe(expected);
});

test('reports a condition that names no field, and shows the field always', () => {
  expect(sketch(plan('form with name and a reason only if it rains'))).toBe(
    'Form | Name | Reason:textarea | unused: if it rains',
  );
});
