import { MOST_HEIGHT } from './emulation.ts';

const ECHO_PX = 2;
const LOOP_REPORTS = 20;
const LOOP_GAP_MS = 500;

export interface HeightListener {
  resize(height: number): void;
  /** The view grows by this much each time that its frame does. */
  loop(step: number): void;
}

/** Passes on the heights that a view reports, but for those that only answer the frame's own growth. */
export function watchHeight(
  { resize, loop }: HeightListener,
  now: () => number = Date.now,
): (height: number) => void {
  let last = { height: 0, step: Infinity, at: 0 };
  let repeats = 0;

  return (reported) => {
    const height = Math.min(Math.max(Math.ceil(reported), 0), MOST_HEIGHT);
    const step = height - last.height;
    // One small step may be real, and a second is taken for an echo.
    const isEcho = Math.abs(step) <= ECHO_PX && (step <= 0 || Math.abs(last.step) <= ECHO_PX);
    if (Number.isNaN(height) || (isEcho && last.at > 0) || (step > 0 && repeats >= LOOP_REPORTS)) return;

    const repeated = step > 0 && Math.abs(step - last.step) <= 1 && now() - last.at < LOOP_GAP_MS;
    repeats = repeated ? repeats + 1 : 0;
    last = { height, step, at: now() };
    if (repeats >= LOOP_REPORTS) loop(step);
    resize(height);
  };
}
