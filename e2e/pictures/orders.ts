const REGIONS = [
  'Europe',
  'North America',
  'Europe',
  'Asia Pacific',
  'North America',
  'Latin America',
  'Europe',
];
const PRICES = { Desk: 640, Chair: 320, Monitor: 410, Lamp: 85, Shelf: 190 };

/** A made-up year of orders that grows month by month, the same on every run. */
export function ordersCsv(): string {
  const products = Object.entries(PRICES);
  const rows = Array.from({ length: 720 }, (_, at) => {
    const day = new Date(Date.UTC(2025, 0, 1 + Math.floor(364 * ((at + 0.5) / 720) ** 0.8)));
    const [product, price] = products[(at * at + (at >> 2)) % products.length];
    const units = 1 + ((at * 7 + (at >> 3)) % 4);
    const region = REGIONS[(at * 3 + (at >> 4)) % REGIONS.length];
    return [1001 + at, day.toISOString().slice(0, 10), region, product, units, `$${units * price}`].join();
  });
  return ['Order id,Date,Region,Product,Units,Revenue', ...rows].join('\n');
}
