import { expect, test } from 'vitest';
import { plan } from '../plan.ts';
import { sketch } from '../testing/sketch-plan.ts';

// Model-labelled.
const PROMPTS: [description: string, expected: string][] = [
  ['line chart of signups: Jan 120, Feb 180, Mar 240', 'Signups | line(Jan=120;Feb=180;Mar=240)'],
  ['bar chart of profit: Q1 -1.2k, Q2 3.5k, Q3 0, Q4 1,200', 'Profit | bar(Q1=-1200;Q2=3500;Q3=0;Q4=1200)'],
  [
    'pie chart of spending: 40% rent, 35% food and 25% fun',
    'Spending | pie(rent=0.4;food=0.35;fun=0.25) percent',
  ],
  ['horizontal bar chart titled "Votes": tea=14; coffee=23', 'Votes | horizontal bar(tea=14;coffee=23)'],
  [
    'plot revenue 2021: $1.5M, 2022: $2M, 2023: $2.75M',
    'Revenue | bar(2021=1500000;2022=2000000;2023=2750000) USD',
  ],
  ['chart with labels A, B, C and values 1, 2, 3', 'Bar chart | bar(A=1;B=2;C=3)'],
  ['line graph of 3, 5, 8, 13', 'Line chart | line(1=3;2=5;3=8;4=13)'],
  ['graph of visits Mon 10 Tue 20 Wed 15', 'Visits | bar(Mon=10;Tue=20;Wed=15)'],
  ['donut chart of pets (cats 4, dogs 7)', 'Pets | donut(cats=4;dogs=7)'],
  [
    'line chart of money\nSales: Jan 1, Feb 2\nCosts: Jan 3, Feb 4',
    'Money | line(Sales/Jan=1;Sales/Feb=2;Costs/Jan=3;Costs/Feb=4)',
  ],
  ['sales were 120 in Jan, 180 in Feb and 240 in Mar', 'Sales | bar(Jan=120;Feb=180;Mar=240)'],
  ['bar chart: Jan 1, Feb n/a, Mar 3', 'Bar chart | bar(Jan=1;Feb=null;Mar=3)'],
  ['bar chart\nregion,sales\nNorth,10\nSouth,20', 'Sales by region | bar(sales by region)'],
  ['apples 3, pears 5 as a pie chart', 'Pie chart | pie(apples=3;pears=5)'],
  [
    'bar chart comparing Python 45%, JavaScript 30%, Rust 25%',
    'Bar chart | bar(Python=0.45;JavaScript=0.3;Rust=0.25) percent',
  ],
  [
    'make a pie chart showing market share: Apple 28%, Samsung 24%, Others 48%',
    'Market share | pie(Apple=0.28;Samsung=0.24;Others=0.48) percent',
  ],
  ['temperature this week: mon -2, tue 0.5, wed 3', 'Temperature this week | bar(mon=-2;tue=0.5;wed=3)'],
  ['graph my weight: 82.5kg, 81.9kg, 81.2kg', 'Weight | bar(1=82.5;2=81.9;3=81.2)'],
  [
    'Bar chart of population with New York 8.3M, Los Angeles 3.9M and Chicago 2.7M',
    'Population | bar(New York=8300000;Los Angeles=3900000;Chicago=2700000)',
  ],
  ['chart 10,20,30 for Jan,Feb,Mar', 'Bar chart | bar(Jan=10;Feb=20;Mar=30)'],
  [
    'line chart: 2024-01-01 5, 2024-01-02 7, 2024-01-03 6',
    'Line chart | line(2024-01-01=5;2024-01-02=7;2024-01-03=6)',
  ],
  [
    'bar chart of scores Alice - 90, Bob - 85, Carol - 77. Make it horizontal',
    'Scores | horizontal bar(Alice=90;Bob=85;Carol=77)',
  ],
  ['Sales by quarter\nQ1: 100\nQ2: 150\nQ3: 130', 'Sales by quarter | bar(Q1=100;Q2=150;Q3=130)'],
  ['pie chart of ages: 18-24 30, 25-34 45, 35+ 25', 'Ages | pie(18-24=30;25-34=45;35+=25)'],
  ['bar chart of signups: Jan 120', 'Signups | bar(Jan=120)'],
  ['line chart of signups: Jan 120, Feb', 'Signups | line(Jan=120;Feb=null)'],
  ["bar chart of votes: Yes 10, No 4, Don't know 2", "Votes | bar(Yes=10;No=4;Don't know=2)"],
  [
    'plot revenue 2021: $1.5M, 2022: $2M, 2023: $2.75M',
    'Revenue | bar(2021=1500000;2022=2000000;2023=2750000) USD',
  ],
  ['sales were 120 in Jan, 180 in Feb and 240 in Mar', 'Sales | bar(Jan=120;Feb=180;Mar=240)'],
  ['graph my weight: 82.5kg, 81.9kg, 81.2kg', 'Weight | bar(1=82.5;2=81.9;3=81.2)'],
  ['bar chart of cost per user: A $5, B $7', 'Cost per user | bar(A=5;B=7) USD'],
  ['bar chart of Jan: 1, Feb: 2', 'Bar chart | bar(Jan=1;Feb=2)'],
  ['chart of steps: Mon 5000 steps, Tue 7000 steps', 'Steps | bar(Mon=5000;Tue=7000)'],
  ['bar chart titled Cost of living: Paris 3, Rome 2', 'Cost of living | bar(Paris=3;Rome=2)'],
  ['bar chart of sales: 2022 1999, 2023 2010', 'Sales | bar(2022=1999;2023=2010)'],
  ['pie chart of apple pie sales: "Smith, J" 4, Lee 5', 'Apple pie sales | pie(Smith, J=4;Lee=5)'],
  ['line chart of price: Jan 1,5; Feb 2,5', 'Price | line(Jan=1.5;Feb=2.5)'],
  ['histogram of 3, 5, 5, 8', 'Histogram | histogram(3;5;5;8)'],
  ['histogram of ages: 21 34 34 45 with 4 bins', 'Ages | histogram(21;34;34;45) 4 bins'],
  ['histogram of scores\nA: 1, 2\nB: 2, 3', 'Scores | histogram(A/1;A/2;B/2;B/3)'],
  ['histogram: 0-10 4, 10-20 9', 'Bar chart | bar(0-10=4;10-20=9)'],
  ['scatter (1,2) (3,4)', 'Scatter chart | scatter(1=2;3=4)'],
  ['(1,2), (3,4) and (5,-6.5)', 'Scatter chart | scatter(1=2;3=4;5=-6.5)'],
  ['scatter plot of kids: height 150, 160; weight 50, 58', 'Kids | scatter(150=50;160=58)'],
  ['scatter chart\nCats: (1,2) (2,3)\nDogs: (4,5)', 'Scatter chart | scatter(Cats/1=2;Cats/2=3;Dogs/4=5)'],
  [
    'stacked bar chart for Jan, Feb: tea 1, 2; jam 4, 5',
    'Bar chart | stacked bar(tea/Jan=1;tea/Feb=2;jam/Jan=4;jam/Feb=5)',
  ],
  [
    'line chart of income (Jan 1, Feb 2) and costs (Jan 3, Feb 4)',
    'Line chart | line(income/Jan=1;income/Feb=2;costs/Jan=3;costs/Feb=4)',
  ],
  [
    'area chart\nlabels: Q1, Q2\nweb: 1, 2\nshop: 3, 4',
    'Area chart | area(web/Q1=1;web/Q2=2;shop/Q1=3;shop/Q2=4)',
  ],
  ['bar chart of votes: a 1, b 5, sorted descending', 'Votes | bar(a=1;b=5) down'],
];

test.each(PROMPTS)('plans the chart of %j', (description, expected) => {
  const planned = plan(description);
  expect(sketch(planned)).toBe(expected);
  expect(planned).toMatchObject({ draft: { kind: 'chart' } });
});
