import { createContext, Script } from 'node:vm';
import fc from 'fast-check';
import { InputError } from '#shared/project/input-error.ts';
import { expectPlainData, watchPrototypes } from './plain-data.ts';

/** Only there to stop a hang: an input takes milliseconds. */
const CAP_MS = 10_000;
/** How long to look for a smaller input that fails, since each try of a hang takes the whole cap. */
const SHRINK_MS = 5000;

export interface Target<Input> {
  name: string;
  /** Enough to reach deep into the parser, and few enough for `npm test`. */
  quickRuns: number;
  inputs(): fc.Arbitrary<Input>;
  /** Gives what was read, which must be plain data. To refuse, it gives undefined or throws an `InputError`. */
  read(input: Input): unknown;
}

export interface Outcome {
  accepted: number;
  refused: number;
  /** The smallest input that was found to fail, and how it fails. */
  failure?: string;
}

export interface Fuzzer {
  name: string;
  quickRuns: number;
  run(options: { seed: number; runs: number; capMs?: number }): Outcome;
}

/** Runs a parser on generated input, until it crashes, hangs, changes a prototype or gives other than data. */
export function fuzzer<Input>({ name, quickRuns, inputs, read }: Target<Input>): Fuzzer {
  return {
    name,
    quickRuns,
    run({ seed, runs, capMs = CAP_MS }) {
      const counts = { accepted: 0, refused: 0 };
      const expectUnpolluted = watchPrototypes();
      const withinCap = capped(capMs);
      let shrinkUntil = Number.POSITIVE_INFINITY;

      const property = fc.property(inputs(), (input) => {
        if (Date.now() > shrinkUntil) return;
        try {
          const result = withinCap(() => unlessRefused(() => read(input)));
          expectPlainData(result);
          expectUnpolluted();
          counts[result === undefined ? 'refused' : 'accepted']++;
        } catch (error) {
          shrinkUntil = Math.min(shrinkUntil, Date.now() + SHRINK_MS);
          throw error;
        }
      });

      const { failed, counterexample, errorInstance } = fc.check(property, { seed, numRuns: runs });
      if (!failed) return counts;
      const how = errorInstance instanceof Error ? errorInstance.stack : String(errorInstance);
      return { ...counts, failure: `${how}\nInput: ${JSON.stringify(counterexample?.[0])}` };
    },
  };
}

/** What a parser gives, or undefined if it refuses in words. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError) || !error.message) throw error;
    expectPlainData(error.issues);
    return undefined;
  }
}

/** For a step that must take whatever the step before it has accepted. */
export function mustAccept<T>(step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw cause instanceof InputError ? new Error(`Accepted, but then refused: ${cause.message}`) : cause;
  }
}

/** A timer cannot stop a loop or a pattern, but a script's timeout can. */
function capped(timeout: number): (work: () => unknown) => unknown {
  const context = createContext();
  const script = new Script('work()');
  return (work) => script.runInContext(Object.assign(context, { work }), { timeout, displayErrors: false });
}
