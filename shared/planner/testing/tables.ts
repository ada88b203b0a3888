import { type Cell, tableOfRecords } from '../../query/data-table.ts';
import type { PlanData } from '../plan-data.ts';

type Maker = (chance: number, row: number) => Cell;

const LENGTH = 240;

const oneOf =
  (...cells: Cell[]): Maker =>
  (chance) =>
    cells[Math.floor(chance * cells.length)] ?? null;
const between =
  (low: number, high: number, decimals = 0): Maker =>
  (chance) =>
    Number((low + chance * (high - low)).toFixed(decimals));
const numbered =
  (stem: string): Maker =>
  (_, row) =>
    `${stem} ${row + 1}`;
const dated =
  (step: number): Maker =>
  (_, row) =>
    new Date(Date.UTC(2022, 0, 1 + row * step)).toISOString().slice(0, 10);

/** Made-up tables, each with names in another style. */
export const TABLES = {
  cars: tableOf({
    Model: numbered('Roadster'),
    Miles_per_Gallon: between(9, 46, 1),
    Cylinders: oneOf(4, 6, 8),
    Horsepower: between(46, 230),
    Weight_in_lbs: between(1600, 5100),
    Acceleration: between(8, 25, 1),
    Year: between(1970, 1982),
    Origin: oneOf('USA', 'Europe', 'Japan'),
  }),
  staff: tableOf({
    employeeName: numbered('Person'),
    dept: oneOf('Engineering', 'Marketing', 'Human Resources', 'Legal'),
    office: oneOf('Oslo', 'Lisbon', 'New York'),
    gender: oneOf('Female', 'Male'),
    age: between(21, 64),
    annualSalary: between(38_000, 160_000),
    yearsOfExperience: between(0, 35),
    surveyScore: between(1, 5, 1),
    hireDate: dated(4),
    remote: oneOf(true, false),
  }),
  weather: tableOf({
    date: dated(3),
    station: oneOf('Harbour', 'Airport', 'Hilltop'),
    precipitation: between(0, 40, 1),
    temp_max: between(5, 35, 1),
    temp_min: between(-8, 18, 1),
    'Wind speed (km/h)': between(0, 60, 1),
    sky: oneOf('sun', 'fog', 'rain', 'snow'),
  }),
  tickets: tableOf(
    {
      'Ticket ID': (_, row) => `T-${1000 + row}`,
      Opened: dated(2),
      Priority: oneOf('Low', 'Medium', 'High'),
      Status: oneOf('Open', 'In progress', 'Closed'),
      Channel: oneOf('Email', 'Phone', 'Chat'),
      Agent: oneOf(...'Ada Ben Cleo Dev Eli Fay Gus Hana Ivo Jun Kai Lea'.split(' ')),
      'Hours to resolve': between(0.5, 90, 1),
      'Refund amount': between(0, 400, 2),
      Satisfaction: between(0.2, 1, 2),
    },
    { 'Refund amount': 'EUR', Satisfaction: '%' },
  ),
};

function tableOf(makers: Record<string, Maker>, units: Record<string, string> = {}): PlanData {
  let seed = 1;
  function chance(): number {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  }

  const rows = Array.from({ length: LENGTH }, (_, row) =>
    Object.fromEntries(Object.entries(makers).map(([name, make]) => [name, make(chance(), row)])),
  );
  const columns = tableOfRecords(rows).columns.map((column) => ({ ...column, unit: units[column.name] }));
  return { id: 'data', columns, rows, length: LENGTH };
}
