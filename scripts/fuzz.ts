import { randomInt } from 'node:crypto';
import { Command, InvalidArgumentError } from 'commander';
import { FUZZERS } from './fuzz/fuzzers.ts';

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const names = FUZZERS.map(({ name }) => name);
const command = new Command('npm run fuzz --')
  .argument('[parsers...]', `any of ${names.join(', ')} (default: all)`)
  .option('--runs <number>', 'inputs for each parser', wholeNumber, 5000)
  .option('--seed <number>', 'to repeat a run', wholeNumber, randomInt(1e9))
  .option('--cap-ms <number>', 'an input that takes longer fails (default: 10000)', wholeNumber)
  .parse();
const { runs, seed, capMs } = command.opts<{ runs: number; seed: number; capMs?: number }>();
const unknown = command.args.find((name) => !names.includes(name));
if (unknown) command.error(`There is no parser "${unknown}". Choose from ${names.join(', ')}.`);

for (const { name, run } of FUZZERS) {
  if (command.args.length > 0 && !command.args.includes(name)) continue;
  const { accepted, refused, failure } = run({ runs, seed, capMs });
  if (failure) {
    console.log(
      `${name} failed. To repeat: npm run fuzz -- ${name} --runs ${runs} --seed ${seed}\n${failure}`,
    );
    process.exitCode = 1;
  } else console.log(`${name}: ${accepted} accepted and ${refused} refused, with seed ${seed}`);
}
