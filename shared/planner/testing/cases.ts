import type { Row } from '../../query/data-table.ts';
import type { PromptCase } from './stage.ts';

export { fits } from './fits.ts';
export { sketchView } from './sketch-view.ts';
export { type PromptCase, stageOf } from './stage.ts';

/** Two years of a small shop, made up. */
export const SHOP_ROWS: Row[] = Array.from({ length: 24 }, (_, at) => ({
  Date: `${2023 + Math.floor(at / 12)}-${String(1 + (at % 12)).padStart(2, '0')}-15`,
  Region: ['North', 'South', 'West'][at % 3] ?? null,
  Product: ['Lamp', 'Desk', 'Chair', 'Sofa'][at % 4] ?? null,
  Sales: 100 + at * 7,
  Profit: 10 + ((at * 3) % 17),
}));

const CONTACT =
  'contact form with name (required), email (required), phone, topic (Sales, Support) and message';
const SHOP =
  'dashboard with revenue $12k, orders 312, a list of top items (tea, jam) and a pie chart of traffic (search 60, social 25)';
const BY_REGION = 'bar chart of sales by region';
const ON_ROWS =
  'dashboard with total sales, a line chart of monthly sales and a table of region, product and profit';

const FORMS: [prompt: string, expected: string][] = [
  [
    'Contact form with name, email and a topic dropdown (sales, support)',
    'Contact form | Name | Email:email | Topic[sales;support]',
  ],
  [
    'I need a signup form. Ask for their first name, last name, work email and company size (1-10, 11-50, 200+).',
    'Signup form | First name | Last name | Work email:email | Company size[1-10;11-50;200+]',
  ],
  [
    'Job application form with full name, email, phone and a cover letter. All fields are required except phone.',
    'Job application form | Full name* | Email:email* | Phone:tel | Cover letter:textarea*',
  ],
  [
    'RSVP form with name, attending yes/no and number of guests (only if attending is yes)',
    'RSVP form | Name | Attending[yes;no] | Number of guests:integer if attending=yes',
  ],
  [
    'form with topic (Sales, Support, Other) and a details box shown only when topic is Other',
    'Form | Topic[Sales;Support;Other] | Details:textarea if topic=Other',
  ],
  [
    'Form with name and contact method (email or phone). If they choose phone, ask for their phone number.',
    'Form | Name | Contact method[email;phone] | Phone number:tel if contact_method=phone',
  ],
  [
    'Onboarding form\nStep 1: Account\n- Email\n- Username\nStep 2: Profile\n- Full name\n- Bio',
    'Onboarding form | step Account { Email:email | Username } | step Profile { Full name | Bio:textarea }',
  ],
  [
    'multi-step checkout form with steps Contact (name, email) and Shipping (street, city, country)',
    'Multi-step checkout form | step Contact { Name | Email:email } | step Shipping { Street | City | Country }',
  ],
  [
    'order form with product and quantity from 5 to 100 in steps of 5',
    'Order form | Product | Quantity:number min=5 max=100 step=5',
  ],
  [
    'form with a budget slider from $500 to $10,000, step 500, and a toggle for updates',
    'Form | Budget:slider min=500 max=10000 step=500 | Updates:switch',
  ],
  [
    'profile form with username (3-20 characters), bio up to 280 characters and website',
    'Profile form | Username minLength=3 maxLength=20 | Bio:textarea maxLength=280 | Website:url <https://>',
  ],
  [
    'booking form with check-in and check-out dates, guests (1-8) and room type: single, double or suite',
    'Booking form | Check-in date:date | Check-out date:date | Guests:integer min=1 max=8 | Room type[single;double;suite]',
  ],
  [
    'survey with interests (select all that apply: music, sport, art) and a rating out of 5 stars',
    'Survey | Interests:multiselect[music;sport;art] | Rating:rating',
  ],
  [
    'Quiz\n1. Capital of France?\na) Paris\nb) Rome\n2. Largest ocean?\na) Atlantic\nb) Pacific',
    'Quiz | Capital of France?[Paris;Rome] | Largest ocean?[Atlantic;Pacific]',
  ],
  [
    'form:\nname - text, required\nage - integer, optional\nrole - dropdown: admin, editor, viewer',
    'Form | Name* | Age:integer | Role[admin;editor;viewer]',
  ],
  [
    'form titled "Lunch order" with dish [soup | salad], portions (number, default 1) and a "Place order" button',
    'Lunch order | Dish[soup;salad] | Portions:number default=1 | button: Place order',
  ],
  [
    'form with radio buttons for shipping: standard, express; a datetime picker for pickup; a required checkbox "I accept the terms"',
    'Form | Shipping:radio[standard;express] | Pickup:datetime | I accept the terms:checkbox*',
  ],
  ['form with age and guardian name if age is under 18', 'Form | Age:number | Guardian name if age<18'],
  [
    'form with required fields name and email, and optional fields phone and company',
    'Form | Name* | Email:email* | Phone:tel | Company',
  ],
  [
    'form with first name, last name, city and country in two columns',
    'Form | columns 2 { First name | Last name | City | Country }',
  ],
];

const DASHBOARDS: [prompt: string, expected: string, rows?: Row[]][] = [
  [
    'Sales dashboard with revenue $48,200, orders 312 and a bar chart of orders: Q1 64, Q2 71, Q3 83',
    'Sales dashboard | Revenue=48200 USD | Orders=312 | Orders bar(Q1=64;Q2=71;Q3=83)',
  ],
  [
    'Support dashboard with open tickets 42 and a list of top issues (login, billing, export)',
    'Support dashboard | Open tickets=42 | Top issues [login;billing;export]',
  ],
  [
    'Website dashboard with 12400 visitors and a pie chart of traffic: search 60, social 25, direct 15',
    'Website dashboard | Visitors=12400 | Traffic pie(search=60;social=25;direct=15)',
  ],
  [
    'Team dashboard\n- Headcount: 18\n- Open roles: 3\n- Line chart of hires: Jan 1, Feb 4, Mar 2',
    'Team dashboard | Headcount=18 | Open roles=3 | Hires line(Jan=1;Feb=4;Mar=2)',
  ],
  [
    'dashboard with a donut chart of budget (rent 1200, food 450) and a horizontal bar chart of votes (tea 14, coffee 23)',
    'Dashboard | Budget donut(rent=1200;food=450) | Votes horizontal bar(tea=14;coffee=23)',
  ],
  [
    'dashboard with total sales, average profit and a bar chart of sales by region',
    'Dashboard | Total sales=sum(Sales) | Average profit=mean(Profit) | Sales by region bar(sum Sales by Region) down',
    SHOP_ROWS,
  ],
  [
    'dashboard with a filter by region, total profit and a line chart of monthly sales',
    'Dashboard | select(Region) | Total profit=sum(Profit) | Sales by month line(sum Sales by Date month)',
    SHOP_ROWS,
  ],
  [
    'dashboard with the highest profit and a pie chart of total sales by product',
    'Dashboard | Highest profit=max(Profit) | Sales by product pie(sum Sales by Product) down',
    SHOP_ROWS,
  ],
];

const OF_CONTACT: [prompt: string, expected: string][] = [
  ['make email optional', 'Name* | Email:email | Phone:tel | Topic[Sales;Support] | Message:textarea'],
  [
    'make email optional, drop the phone and put the message first',
    'Message:textarea | Name* | Email:email | Topic[Sales;Support]',
  ],
  [
    'Everything except the phone should be required.',
    'Name* | Email:email* | Phone:tel | Topic[Sales;Support]* | Message:textarea*',
  ],
  [
    'add a required company field after email',
    'Name* | Email:email* | Company* | Phone:tel | Topic[Sales;Support] | Message:textarea',
  ],
  [
    'add Billing to the topic options and remove Sales',
    'Name* | Email:email* | Phone:tel | Topic[Support;Billing] | Message:textarea',
  ],
  [
    'rename phone to Mobile and change the button to "Send"',
    'Name* | Email:email* | Mobile:tel | Topic[Sales;Support] | Message:textarea | button: Send',
  ],
  ['remove the last field', 'Name* | Email:email* | Phone:tel | Topic[Sales;Support]'],
  [
    'can you move the topci above name?',
    'Topic[Sales;Support] | Name* | Email:email* | Phone:tel | Message:textarea',
  ],
  [
    'turn the dropdown into radio buttons',
    'Name* | Email:email* | Phone:tel | Topic:radio[Sales;Support] | Message:textarea',
  ],
  [
    'show phone only when topic is Sales',
    'Name* | Email:email* | Phone:tel if topic=Sales | Topic[Sales;Support] | Message:textarea',
  ],
  [
    'limit the message to 500 characters and default the topic to Support',
    'Name* | Email:email* | Phone:tel | Topic[Sales;Support] default=Support | Message:textarea maxLength=500',
  ],
  [
    'give email the placeholder "you@example.com"',
    'Name* | Email:email* <you@example.com> | Phone:tel | Topic[Sales;Support] | Message:textarea',
  ],
  [
    'put name and email side by side',
    'columns 2 { Name* | Email:email* } | Phone:tel | Topic[Sales;Support] | Message:textarea',
  ],
  [
    'split it into two steps: You (name, email, phone), Request (the rest)',
    'step You { Name* | Email:email* | Phone:tel } | step Request { Topic[Sales;Support] | Message:textarea }',
  ],
  [
    'add a heading "Your question" before the topic',
    'Name* | Email:email* | Phone:tel | heading: Your question | Topic[Sales;Support] | Message:textarea',
  ],
];

const OF_SHOP: [prompt: string, expected: string][] = [
  [
    'make the pie a bar chart',
    'Revenue=12000 USD | Orders=312 | Top items [tea;jam] | Traffic bar(search=60;social=25)',
  ],
  [
    'remove the list and add a metric for refunds 12 after orders',
    'Revenue=12000 USD | Orders=312 | Refunds=12 | Traffic pie(search=60;social=25)',
  ],
  [
    'show revenue in euros and rename orders to Purchases',
    'Revenue=12000 EUR | Purchases=312 | Top items [tea;jam] | Traffic pie(search=60;social=25)',
  ],
  [
    'add coffee to the list, then move it to the top',
    'Top items [tea;jam;coffee] | Revenue=12000 USD | Orders=312 | Traffic pie(search=60;social=25)',
  ],
  [
    'two columns',
    'columns 2 { Revenue=12000 USD | Orders=312 | Top items [tea;jam] | Traffic pie(search=60;social=25) }',
  ],
];

const TOTAL = 'Total sales=sum(Sales)';
const TREND = 'Sales by month line(sum Sales by Date month)';
const TABLE = 'Rows table(Region;Product;Profit)';
const OF_ROWS: [start: string, prompt: string, expected: string][] = [
  [BY_REGION, 'make it horizontal, lowest first', 'Sales by region | horizontal bar(sum Sales by Region) up'],
  [BY_REGION, 'only show the top 2', 'Sales by region | bar(sum Sales by Region) down top 2'],
  [
    BY_REGION,
    'use the average instead of the sum',
    'Average sales by region | bar(mean Sales by Region) down',
  ],
  [
    BY_REGION,
    'colour by product and stack it',
    'Sales by region and product | stacked bar(sum Sales by Region and Product) down',
  ],
  [BY_REGION, 'one chart per product', 'Sales by region | bar(sum Sales by Region per Product) down'],
  [BY_REGION, 'exclude the South', 'Sales by region | bar(sum Sales by Region) down [Region≠South]'],
  [ON_ROWS, 'add a filter by region', `Dashboard | select(Region) | ${TOTAL} | ${TREND} | ${TABLE}`],
  [
    ON_ROWS,
    'only the West',
    `Dashboard | ${TOTAL} [Region=West] | ${TREND} [Region=West] | ${TABLE} [Region=West]`,
  ],
  [
    ON_ROWS,
    'sort the table by profit, highest first',
    `Dashboard | ${TOTAL} | ${TREND} | ${TABLE} down by Profit`,
  ],
  [
    ON_ROWS,
    'make the line chart quarterly',
    `Dashboard | ${TOTAL} | Sales by quarter line(sum Sales by Date quarter) | ${TABLE}`,
  ],
  [
    ON_ROWS,
    'add a pie chart of total profit by product after the line chart',
    `Dashboard | ${TOTAL} | ${TREND} | Profit by product pie(sum Profit by Product) down | ${TABLE}`,
  ],
];

/** Prompts for forms, dashboards and refinements. They are model-labelled: a model wrote them and what each expects. */
export const CASES: PromptCase[] = [
  ...FORMS.map(([prompt, expected]) => ({ prompt, expected })),
  ...DASHBOARDS.map(([prompt, expected, rows]) => ({ prompt, rows, expected })),
  ...OF_CONTACT.map(([prompt, fields]) => ({ prompt, start: CONTACT, expected: `Contact form | ${fields}` })),
  ...OF_SHOP.map(([prompt, widgets]) => ({ prompt, start: SHOP, expected: `Dashboard | ${widgets}` })),
  ...OF_ROWS.map(([start, prompt, expected]) => ({ prompt, start, rows: SHOP_ROWS, expected })),
];
