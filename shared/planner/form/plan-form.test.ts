import { expect, test } from 'vitest';
import { plan } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';

// Model-labelled.
const PROMPTS: [description: string, expected: string][] = [
  [
    'contact form with name, email and a topic dropdown (sales, support)',
    'Contact form | Name | Email:email | Topic[sales;support]',
  ],
  [
    'form titled "Order" with name (required), email (required), quantity (number, optional), size dropdown (S, M) optional and notes (optional)',
    'Order | Name* | Email:email* | Quantity:number | Size[S;M] | Notes:textarea',
  ],
  ['form with city and street', 'Form | City | Street'],
  ['form with city', 'Form | City'],
  ['contact form', 'Contact form | Name* | Email:email* | Message:textarea*'],
  ['form titled "</script> café $&" with name', '</script> café $& | Name'],
  ['form titled "</script> café $&"', '</script> café $& | Name | Email:email | Notes:textarea'],
  [
    'Please create a job application form with first and last name, email address, phone number, years of experience and a cover letter. All fields are required except phone.',
    'Job application form | First name* | Last name* | Email address:email* | Phone number:tel | Years of experience:number* | Cover letter:textarea*',
  ],
  [
    'Signup form:\n- Name*\n- Email (placeholder "you@example.com")\n- Plan: Free, Pro, Team\n- Age (number, 18-99)\nSubmit button: Join',
    'Signup form | Name* | Email:email <you@example.com> | Plan[Free;Pro;Team] | Age:number min=18 max=99 | button: Join',
  ],
  [
    'form with a dropdown for size with options small, medium or large, and a comments box',
    'Form | Size[small;medium;large] | Comments:textarea',
  ],
  [
    'feedback form with rating from 1 to 5, would you recommend us (yes/no) and comments, button that says Send it',
    'Feedback form | Rating:rating | Would you recommend us[yes;no] | Comments:textarea | button: Send it',
  ],
  [
    'form with name, email and phone. Name and email are required.',
    'Form | Name* | Email:email* | Phone:tel',
  ],
  [
    'form with name, contact method (email, phone), weight (kg) and size S/M/L',
    'Form | Name | Contact method[email;phone] | Weight (kg):number | Size[S;M;L]',
  ],
  [
    'form called Lunch order with dish [soup | salad], a number field for portions and a "Place order" button',
    'Lunch order | Dish[soup;salad] | Portions:number | button: Place order',
  ],
  [
    'Survey\n1. How did you hear about us?\n2. What could we do better, and why?\n3. Team\n   - Sales\n   - Research and development',
    'Survey | How did you hear about us? | What could we do better, and why?:textarea | Team[Sales;Research and development]',
  ],
  ['ask for name and email', 'Form | Name | Email:email'],
  ['contact form without message', 'Contact form | Name* | Email:email*'],
  ['form with name, email, make it blue', 'Form | Name | Email:email | unused: make it blue'],
  ['form for name, email and age', 'Form | Name | Email:email | Age:number'],
  [
    'form with name, priority: low, medium, high, description',
    'Form | Name | Priority[low;medium;high] | Description:textarea',
  ],
  ['form', 'Form | Name | Email:email | Notes:textarea'],
  [
    "I need a form where customers can enter their name, email address and what product they're interested in",
    "Form | Name | Email address:email | What product they're interested in",
  ],
  [
    "make me a rsvp form for my wedding with guest name, whether they're attending, meal choice (chicken, fish, veggie) and any dietary restrictions",
    "RSVP form for my wedding | Guest name | Whether they're attending[Yes;No] | Meal choice[chicken;fish;veggie] | Any dietary restrictions:textarea",
  ],
  [
    'can you build a simple login page with username and password',
    'Login page | Username | Password:password',
  ],
  [
    'customer satisfaction survey with 5 star rating and a text box for additional comments',
    'Customer satisfaction survey | 5 star rating:rating | Additional comments:textarea',
  ],
  [
    "Create a bug report form. It should have a title, description, severity (low/medium/high/critical) and the reporter's email.",
    "Bug report form | Title | Description:textarea | Severity[low;medium;high;critical] | Reporter's email:email",
  ],
  [
    'expense form - date, amount, category (travel, meals, other), receipt upload',
    'Expense form | Date:date | Amount:number | Category[travel;meals;other] | Receipt:url <A link to the file>',
  ],
  ['newsletter signup, just email', 'Newsletter signup | Email:email'],
  ['form name email phone message', 'Form | Name | Email:email | Phone:tel | Message:textarea'],
  [
    'A form to book a table: name, date, time, party size, special requests',
    'Book a table | Name | Date:date | Time <HH:MM> | Party size:integer | Special requests:textarea',
  ],
  [
    'registration form with name, email, t-shirt size (XS, S, M, L, XL), and a checkbox to agree to terms and conditions',
    'Registration form | Name | Email:email | T-shirt size[XS;S;M;L;XL] | Agree to terms and conditions:checkbox',
  ],
  [
    'pizza order form with size dropdown small medium large and toppings',
    'Pizza order form | Size[small;medium;large] | Toppings',
  ],
  [
    'IT help desk ticket with employee name, department dropdown (HR, Finance, IT), urgency and problem description, all required',
    'IT help desk ticket | Employee name* | Department[HR;Finance;IT]* | Urgency[Low;Medium;High]* | Problem description:textarea*',
  ],
  [
    'Contact us form with fields for name, email, subject and message. The submit button should say "Send message".',
    'Contact us form | Name | Email:email | Subject | Message:textarea | button: Send message',
  ],
  [
    'form with name (required, placeholder: Jane Doe), age between 18 and 65 and country dropdown',
    'Form | Name* <Jane Doe> | Age:number min=18 max=65 | Country',
  ],
  [
    "poll: what's your favorite color? red, green, blue",
    "Poll | What's your favorite color?[red;green;blue]",
  ],
  ['contact form with', 'Contact form | Name* | Email:email* | Message:textarea*'],
  ['form with name, email and a topic dropdown (sa', 'Form | Name | Email:email | Topic[sa]'],
  [
    'time tracking form with employee, hours and project',
    'Time tracking form | Employee | Hours:number | Project',
  ],
  ['form with title, author and year', 'Form | Title | Author | Year:number'],
  [
    'form with email, password and confirm password',
    'Form | Email:email | Password:password | Confirm password:password',
  ],
  [
    "poll: what's your favorite color? red, green, blue",
    "Poll | What's your favorite color?[red;green;blue]",
  ],
  [
    'pizza order form with size dropdown small medium large and toppings',
    'Pizza order form | Size[small;medium;large] | Toppings',
  ],
  ['form with size dropdown S, M, L and email', 'Form | Size[S;M;L] | Email:email'],
  ['form titled "</script> café $&"', '</script> café $& | Name | Email:email | Notes:textarea'],
  [
    'rsvp form',
    'RSVP form | Name* | Email:email* | Attending[Yes;No]* | Number of guests:integer | Dietary requirements:textarea',
  ],
  [
    'survey with a text box for additional comments, notes text box, age text field, height number field',
    'Survey | Additional comments:textarea | Notes:textarea | Age | Height:number',
  ],
  [
    'form to collect feedback from my students with name, course and comments',
    'Collect feedback from my students | Name | Course | Comments:textarea',
  ],
  [
    'Lunch poll\nWhere should we eat?\n- Pizza\n- Sushi\nAny comments?',
    'Lunch poll | Where should we eat?[Pizza;Sushi] | Any comments?:textarea',
  ],
  ['form with name; email; phone (optional)', 'Form | Name* | Email:email* | Phone:tel'],
  [
    'form with Name, Date of Birth, ZIP code, E-mail',
    'Form | Name | Date of Birth:date | ZIP code | E-mail:email',
  ],
  ['form with a field called nickname and a required email field', 'Form | Nickname | Email:email*'],
  [
    'volunteer form: name, availability (weekdays or weekends), "Why do you want to help, really?"',
    'Volunteer form | Name | Availability[weekdays;weekends] | Why do you want to help, really?:textarea',
  ],
  ['form with name and email, submit text "Go", title "Hello"', 'Hello | Name | Email:email | button: Go'],
  ['form with name and email and a submit button', 'Form | Name | Email:email'],
  ['form with name, email. Required: email', 'Form | Name | Email:email*'],
  [
    'form with required name, required email and optional message',
    'Form | Name* | Email:email* | Message:textarea',
  ],
  ['form with a topic dropdown with sales, support and billing', 'Form | Topic[sales;support;billing]'],
  [
    'contact form that sends to slack',
    'Contact form | Name* | Email:email* | Message:textarea* | unused: sends to slack',
  ],
  ['form with nombre, teléfono, 名前, 住所', 'Form | Nombre | Teléfono | 名前 | 住所'],
  [
    'Contact form with name, email and message (all required)',
    'Contact form | Name* | Email:email* | Message:textarea*',
  ],
  ['form with name, email, and a message field, please', 'Form | Name | Email:email | Message:textarea'],
  [
    'form with plan radio buttons (Free, Pro), toppings checkboxes (ham, egg), a toggle for updates and website',
    'Form | Plan:radio[Free;Pro] | Toppings:multiselect[ham;egg] | Updates:switch | Website:url <https://>',
  ],
  [
    'form with volume slider 0-11, seats (integer, min 1, max 8, default 2), starts (datetime) and phone model',
    'Form | Volume:slider min=0 max=11 | Seats:integer min=1 max=8 default=2 | Starts:datetime | Phone model',
  ],
  [
    'form with bio (max 200 characters), rating out of 10, mood 0-3 and age 65-18',
    'Form | Bio:textarea maxLength=200 | Rating:rating max=10 | Mood:radio[0;1;2;3] | Age:number min=18 max=65',
  ],
  [
    'form with bio (max 200 words), age (min 9, max 3) and size (S, M, default m)',
    'Form | Bio:textarea | Age:number min=9 | Size[S;M] default=M | unused: max 200 words | unused: max 3',
  ],
];

test.each(PROMPTS)('plans the form of %j', (description, expected) => {
  const planned = plan(description);
  expect(sketch(planned)).toBe(expected);
  expect(planned).toMatchObject({ draft: { kind: 'form' } });
});
