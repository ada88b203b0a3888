export const STARTERS = [
  'Contact form with name, email and a topic dropdown (sales, support)',
  'Line chart of signups: Jan 120, Feb 180, Mar 240',
  'Dashboard with orders 12 and a list of top items (tea, jam)',
];

/** Descriptions to try, those that share a word with the text first. */
export function suggest(text: string): string[] {
  const words = text.toLowerCase().split(' ');
  const score = (starter: string) => words.filter((word) => starter.toLowerCase().includes(word)).length;
  return [...STARTERS].sort((a, b) => score(b) - score(a));
}
