#!/usr/bin/env node
// Plays `fly` for one account, which it keeps in the JSON file at FLY_STATE, and records each run there.
import { readFileSync, writeFileSync } from 'node:fs';

const args = process.argv.slice(2);
const state = JSON.parse(readFileSync(process.env.FLY_STATE, 'utf8'));
const step = args[0] === 'deploy' ? 'deploy' : args.slice(0, 2).join(' ');
const flag = (name) => args[args.indexOf(name) + 1];
const stdin = step === 'secrets import' ? readFileSync(0, 'utf8') : undefined;
const config = step === 'deploy' ? readFileSync(flag('--config'), 'utf8') : undefined;
const list = (items) => console.log(JSON.stringify(items.length > 0 ? items : null));

const steps = {
  'auth whoami': () => console.log('user@example.com'),
  'apps list': () => list(state.apps.map((Name) => ({ Name }))),
  'apps create': () => state.apps.push(args[2]),
  'apps destroy': () => Object.assign(state, { apps: [], secrets: [], volumes: [] }),
  'secrets list': () => list(state.secrets.map((name) => ({ name }))),
  'secrets import': () => state.secrets.push(...stdin.match(/^\w+(?==)/gm)),
  'volumes list': () => list(state.volumes),
  'volumes create': () => state.volumes.push({ name: args[2], region: flag('--region') }),
  deploy: () => console.log('Building the image'),
};

state.runs.push({ step, args, stdin, config });
if (step === process.env.FLY_FAILS) {
  console.error(`Error: refused ${stdin ?? ''}`);
  process.exitCode = 1;
} else steps[step]();
writeFileSync(process.env.FLY_STATE, JSON.stringify(state));
