const REGIONS = ['North', 'South', 'East', 'West', 'North', 'West'];
const CHANNELS = ['Online', 'Online', 'Shop', 'Partner'];
const PRODUCTS = Object.entries({ Desk: 420, Chair: 180, Lamp: 45, Shelf: 130, Rug: 210 });
const ORDERS = 900;

/** A year of made-up orders, the same each time, to try importing with. */
export function sampleFile(): File {
  let seed = 7;
  function below(limit: number): number {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  }

  const lines = Array.from({ length: ORDERS }, (_, order) => {
    // Orders come closer together as the year goes on, which gives the trend something to show.
    const day = new Date(Date.UTC(2026, 0, 1 + Math.floor(364 * (order / ORDERS) ** 0.8)));
    const [product, price = 0] = PRODUCTS[below(PRODUCTS.length)] ?? [];
    const quantity = 1 + below(4);
    const place = [REGIONS[below(REGIONS.length)], CHANNELS[below(CHANNELS.length)]];
    return [
      `A-${1001 + order}`,
      day.toISOString().slice(0, 10),
      ...place,
      product,
      quantity,
      `$${price * quantity}`,
    ].join();
  });
  return new File(
    [['Order,Date,Region,Channel,Product,Quantity,Revenue', ...lines].join('\n')],
    'Sample orders.csv',
  );
}
