import { expect, test } from 'vitest';
import { watchHeight } from './height-watch.ts';

function run(reports: number[], gapMs = 16) {
  const seen = { heights: [] as number[], loops: [] as number[] };
  let time = 0;
  const report = watchHeight(
    { resize: (height) => seen.heights.push(height), loop: (step) => seen.loops.push(step) },
    () => time,
  );
  for (const height of reports) {
    time += gapMs;
    report(height);
  }
  return seen;
}

const growing = Array.from({ length: 60 }, (_, at) => 100 + at * 16);

test('a frame grows and shrinks, within its cap', () => {
  expect(run([900, 40, 1e9, Number.NaN, -5]).heights).toEqual([900, 40, 30_000, 0]);
});

test('echoes of one or two pixels are ignored', () => {
  expect(run([300, 302, 304, 303, 301, 350]).heights).toEqual([300, 302, 350]);
});

test('steady growth is stopped and reported once, and the frame can still shrink', () => {
  const { heights, loops } = run([...growing, 50]);
  expect(loops).toEqual([16]);
  expect(heights.slice(-2)).toEqual([436, 50]);
});

test('growth at the pace of a person is no loop', () => {
  expect(run(growing, 800)).toEqual({ heights: growing, loops: [] });
});
