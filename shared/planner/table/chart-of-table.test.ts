import { describe, expect, test } from 'vitest';
import { allNodes } from '../../project/tree.ts';
import { plan } from '../plan.ts';
import type { PlanData } from '../plan-data.ts';
import { sketch } from '../testing/sketch-plan.ts';
import { sketchChart } from '../testing/sketch-widget.ts';
import { TABLES } from '../testing/tables.ts';

const { cars, staff, weather, tickets } = TABLES;

function drawn(request: string, data: PlanData): string {
  const planned = plan(request, data);
  const chart = planned.ok ? allNodes(planned.draft.root).find((node) => node.type === 'Chart') : undefined;
  if (!planned.ok || !chart) return sketch(planned);
  return [sketchChart(chart.props), ...planned.unused.map((words) => `unused: ${words}`)].join(' | ');
}

// Model-labelled.
const REQUESTS: [name: string, data: PlanData, [request: string, expected: string][]][] = [
  [
    'cars',
    cars,
    [
      ['avg mpg by origin', 'bar(mean Miles_per_Gallon by Origin) down'],
      ['How does horsepower relate to weight?', 'scatter(Weight_in_lbs by Horsepower)'],
      ['hp vs mpg coloured by origin', 'scatter(Horsepower by Miles_per_Gallon and Origin)'],
      [
        'scatterplot: acceleration on the y axis, horsepwer on the x axis',
        'scatter(Acceleration by Horsepower)',
      ],
      [
        'weight against acceleration, one chart per origin',
        'scatter(Weight_in_lbs by Acceleration per Origin)',
      ],
      ['how many cars are there for each number of cylinders', 'bar(count by Cylinders)'],
      ['count of cars by origin', 'bar(count by Origin) down'],
      ['distribution of miles per gallon', 'histogram(by Miles_per_Gallon)'],
      ['histogram of weight with 12 bins', 'histogram(by Weight_in_lbs) 12 bins'],
      ['mean horsepower over the years by origin', 'line(mean Horsepower by Year and Origin)'],
      ['average acceleration by cylinders and origin', 'bar(mean Acceleration by Cylinders and Origin)'],
      [
        'stacked bars, number of models per origin, color by cylinders',
        'stacked bar(count by Origin and Cylinders) down',
      ],
      ['top 5 models by average horsepower', 'bar(mean Horsepower by Model) down top 5'],
      [
        'median weight by year for Japan since 1975',
        'line(median Weight_in_lbs by Year) [Year≥1975][Origin=Japan]',
      ],
      [
        'mpg vs weight where horsepower is over 100',
        'scatter(Miles_per_Gallon by Weight_in_lbs) [Horsepower>100]',
      ],
      ['average mpg by origin with 4 cylinders', 'bar(mean Miles_per_Gallon by Origin) down [Cylinders=4]'],
      ['Europe vs Japan average MPG', 'bar(mean Miles_per_Gallon by Origin) down [Origin=Europe,Japan]'],
      ['cylinders vs average mpg', 'bar(mean Miles_per_Gallon by Cylinders)'],
      ['bar graph of avg weight by model year', 'bar(mean Weight_in_lbs by Year)'],
      ['origin, year, avg(weight)', 'line(mean Weight_in_lbs by Year and Origin)'],
      [
        'Do heavier cars have more horsepower?',
        'scatter(Horsepower by Weight_in_lbs) | unused: cars have more',
      ],
      [
        'Visualize average mpg of Japanese cars by year',
        'line(mean Miles_per_Gallon by Year) [Origin=Japan] | unused: cars',
      ],
    ],
  ],
  [
    'staff',
    staff,
    [
      ['What is the average pay in each department?', 'bar(mean annualSalary by dept) down'],
      ['salary vs experience', 'scatter(annualSalary by yearsOfExperience)'],
      [
        'compare average salaries of men and women',
        'bar(mean annualSalary by gender) down [gender=Male,Female]',
      ],
      ['employees in HR by office', 'bar(count by office) down [dept=Human Resources]'],
      ['employees older than 50 by office', 'bar(count by office) down [age>50]'],
      ['5 youngest employees', 'bar(age by employeeName) up top 5'],
      ['who has the highest salary', 'bar(annualSalary by employeeName) down top 10'],
      ['mean and median age by office', 'bar(mean age by office) down | unused: median'],
      ['employees by age', 'histogram(by age)'],
      [
        'how does salary change with age, dept shown in different colors',
        'scatter(annualSalary by age and dept)',
      ],
      ['average salary of each gender for each office', 'bar(mean annualSalary by office and gender) down'],
      [
        'avg salary by office, with a bar for each gender',
        'bar(mean annualSalary by office and gender) down',
      ],
      ['headcount by office', 'bar(count by office) down'],
      ['how many employees per department, split by gender', 'bar(count by dept and gender) down'],
      ['age distribution by gender', 'histogram(by age and gender)'],
      ['pie chart of departments', 'pie(count by dept) down'],
      ['share of staff by office', 'pie(count by office) down'],
      ['hires per quarter', 'line(count by hireDate quarter)'],
      ['which office has the lowest average salary', 'bar(mean annualSalary by office) up'],
      ['highest salary by dept', 'bar(max annualSalary by dept) down'],
      ['average survey score by department', 'bar(mean surveyScore by dept) down'],
      [
        'median salary by dept in New York, sorted alphabetically',
        'bar(median annualSalary by dept) a-z [office=New York]',
      ],
      [
        'salaries by office excluding Human Resources and Legal',
        'bar(mean annualSalary by office) down [dept≠Human Resources,Legal]',
      ],
      ['10 highest salaries', 'bar(annualSalary by employeeName) down top 10'],
      ['is age correlated with salary for remote employees', 'scatter(annualSalary by age) [remote=true]'],
      [
        'horizontal bars of avg salary by office for age between 30 and 40',
        'horizontal bar(mean annualSalary by office) down [age≥30][age≤40]',
      ],
      [
        'number of employees with salary above $100k by gender',
        'bar(count by gender) down [annualSalary>100000]',
      ],
      ['x = age, y = years of experience, color = dept', 'scatter(yearsOfExperience by age and dept)'],
    ],
  ],
  [
    'weather',
    weather,
    [
      ['min and max temperature over time', 'line(mean temp_min,temp_max by date month)'],
      ['number of sunny days per month', 'line(count by date month) [sky=sun]'],
      ['rain by station by day of week', 'bar(sum precipitation by station) down | unused: day of week'],
      ['how many days with rain per station', 'bar(count by station) down [sky=rain]'],
      ['foggy days per year', 'line(count by date year) [sky=fog] | unused: days'],
      ['monthly rainfall', 'line(sum precipitation by date month)'],
      ['total precip per year as bars', 'bar(sum precipitation by date year)'],
      ['max temperature over time', 'line(mean temp_max by date month)'],
      ['temp max and temp min by week', 'line(mean temp_max,temp_min by date week)'],
      ['lowest temperature by station', 'bar(min temp_min by station) down'],
      ['how many days of each sky', 'bar(count by sky) down'],
      [
        'area chart of precipitation by month stacked by station',
        'stacked area(sum precipitation by date month and station)',
      ],
      [
        'wind trend at the Airport in 2023',
        'line(mean Wind speed (km/h) by date month) [date=2023][station=Airport]',
      ],
      ['daily wind speed in March 2022', 'line(mean Wind speed (km/h) by date day) [date=2022-03]'],
      [
        'average wind by sky from Feb to June 2023',
        'bar(mean Wind speed (km/h) by sky) down [date≥2023-02][date≤2023-06]',
      ],
      [
        'relationship between wind and rain for each station',
        'scatter(precipitation by Wind speed (km/h) per station)',
      ],
      ['windspeed histogram in bins of 5', 'histogram(by Wind speed (km/h)) 12 bins'],
      ['which month had the most rain?', 'bar(sum precipitation by date month) down'],
      ['rain by station when temp min is below -2', 'bar(sum precipitation by station) down [temp_min<-2]'],
      ['rain by station in July', 'bar(sum precipitation by station) down [date contains -07-]'],
    ],
  ],
  [
    'tickets',
    tickets,
    [
      ['tickets by priority', 'bar(count by Priority) down'],
      ['number of tickets per week by channel', 'line(count by Opened week and Channel)'],
      ['open tickets by agent', 'bar(count by Agent) down [Status=Open]'],
      ['amount of tickets opened per channel', 'bar(count by Channel) down'],
      ['how many tickets were opened by hours to resolve', 'histogram(by Hours to resolve)'],
      ['donut of status', 'donut(count by Status) down'],
      [
        'avg resolution hours by priority and agent',
        'bar(mean Hours to resolve by Agent and Priority) down | unused: resolution',
      ],
      [
        'refunds by channel for high priority tickets',
        'bar(sum Refund amount by Channel) down EUR [Priority=High]',
      ],
      ['bottom three agents by satisfaction', 'bar(mean Satisfaction by Agent) up top 3 percent'],
      ['tickets by channel with satisfaction under 50%', 'bar(count by Channel) down [Satisfaction<0.5]'],
      [
        'stacked column chart of tickets by status and priority in Q2 2022',
        'stacked bar(count by Status and Priority) down [Opened≥2022-04][Opened≤2022-06]',
      ],
      ['Could you plot total refunds by agent, lowest to highest?', 'bar(sum Refund amount by Agent) up EUR'],
      [
        'satisfaction by status, faceted by channel',
        'bar(mean Satisfaction by Status per Channel) down percent',
      ],
      ['count by priority where status is not closed', 'bar(count by Priority) down [Status≠Closed]'],
      ['refunds over 100 by channel', 'bar(sum Refund amount by Channel) down EUR [Refund amount>100]'],
      [
        'refunds by month in Spain for the last 90 days',
        'line(sum Refund amount by Opened month) EUR | unused: Spain for the last 90 days',
      ],
    ],
  ],
];

describe.each(REQUESTS)('on a table of %s', (_, data, requests) => {
  test.each(requests)('draws %j', (request, expected) => {
    expect(drawn(request, data)).toBe(expected);
  });
});

test.each([
  ['wind at the Airport in 2023', weather, 'Average wind speed (km/h) by month (2023, Airport)'],
  ['how many tickets per agent, top 3', tickets, 'Tickets by agent, top 3'],
  ['salary by office for age between 30 and 40', staff, 'Average annualSalary by office (age 30 to 40)'],
])('says in the title of %j which rows are drawn', (request, data, title) => {
  expect(plan(request, data)).toHaveProperty('draft.title', title);
});

test.each([
  ['what is the average satisfaction?', 'Average satisfaction=mean(Satisfaction) percent'],
  ['how many tickets are open?', 'Tickets (Open)=distinct(Ticket ID) [Status=Open]'],
  ['how many agents', 'Agents=distinct(Agent)'],
])('answers %j with one figure', (request, expected) => {
  expect(sketch(plan(request, tickets)).split(' | ').slice(1)).toEqual([expected]);
});

test.each([
  ['temp by station', weather, '“temp” is read as “temp_max”, not “temp_min”.'],
  ['refunds by channel in 2031', tickets, 'No row is left by “2031”.'],
  ['scatter plot', cars, 'Chose “'],
  ['refunds by channel', tickets, 'are added up'],
])('says what it assumed about %j', (request, data, note) => {
  expect(plan(request, data)).toHaveProperty(
    'notes',
    expect.arrayContaining([expect.stringContaining(note)]),
  );
});

test.each([
  'tell me a joke',
  'average height by agent',
  'chart of unicorns',
  'what is the weather in Paris?',
])('draws nothing for %j, and lists the columns', (request) => {
  expect(plan(request, tickets)).toMatchObject({ ok: false, message: expect.stringContaining('“Priority”') });
});

test('names the dataset, and holds none of its rows', () => {
  const planned = plan('tickets by status', { ...tickets, id: 'support' });
  expect(planned).toHaveProperty('draft.root.children.0.props.dataset', 'support');
  expect(planned).not.toHaveProperty('draft.root.children.0.props.rows');
});

test('reads the columns alone while the rows are on their way', () => {
  expect(drawn('average hours by status', { ...tickets, rows: [] })).toBe(
    'bar(mean Hours to resolve by Status)',
  );
});

test('knows the listed values that a sample lacks', () => {
  const columns = tickets.columns.map((column) =>
    column.name === 'Channel' ? { ...column, values: ['Fax'] } : column,
  );
  expect(drawn('tickets by status for fax', { ...tickets, columns, length: 9000 })).toBe(
    'bar(count by Status) down [Channel=Fax]',
  );
});
