// The entry of the thread that runs one script. Ending the thread is what stops it, so nothing here is disposed of.
import { parentPort, workerData } from 'node:worker_threads';
import variant from '@jitl/quickjs-singlefile-mjs-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSDeferredPromise,
  type QuickJSHandle,
} from 'quickjs-emscripten-core';
import { isObject, toText } from '#shared/json.ts';
import { CALL_LIMITS } from '#shared/limits.ts';
import { asFunction, type FromScript, SCRIPT_MEMORY_MB, type ScriptJob, type ToScript } from './messages.ts';
import { PRELUDE } from './prelude.ts';

// Node has it, though its types do not.
declare const WebAssembly: { Memory: new (pages: { initial: number; maximum: number }) => never };

const PAGES_IN_MB = 16;
const MOST_LOG_LINES = 100;
const MOST_REQUESTS = CALL_LIMITS.scriptRequests;
const MOST_CHARACTERS = CALL_LIMITS.foreignResultCharacters;
const OUT_OF_MEMORY = `The script used more than ${SCRIPT_MEMORY_MB} MB of memory.`;

const { code, input }: ScriptJob = workerData;
const send = (message: FromScript) => parentPort?.postMessage(message);

// QuickJS's own memory limit does not hold, but WebAssembly's does.
const wasmMemory = new WebAssembly.Memory({
  initial: 16 * PAGES_IN_MB,
  maximum: SCRIPT_MEMORY_MB * PAGES_IN_MB,
});
const vm = (await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }))).newContext();
vm.runtime.setMaxStackSize(256 * 1024);

const waiting = new Map<number, QuickJSDeferredPromise>();
let requests = 0;
let lines = 0;

const ask = vm.newFunction('ask', (what, details) => {
  const json = vm.getString(details);
  if (++requests > MOST_REQUESTS) throw new Error(`A script may make ${MOST_REQUESTS} calls and requests.`);
  if (json.length > MOST_CHARACTERS)
    throw new Error(`A script may send ${MOST_CHARACTERS} characters at once.`);

  const deferred = vm.newPromise();
  waiting.set(requests, deferred);
  send({ type: 'ask', id: requests, what: vm.getString(what) === 'tool' ? 'tool' : 'fetch', json });
  return deferred.handle;
});
const log = vm.newFunction('log', (line) => {
  if (++lines <= MOST_LOG_LINES) send({ type: 'log', line: vm.getString(line).slice(0, 1000) });
});

function start() {
  const script = vm.evalCode(asFunction(code), 'script');
  if (script.error) return fail(script.error);

  const prelude = vm.unwrapResult(vm.evalCode(PRELUDE, 'prelude'));
  const outcome = vm.unwrapResult(
    vm.callFunction(prelude, vm.undefined, script.value, ask, log, vm.newString(input)),
  );
  parentPort?.on('message', ({ id, json }: ToScript) => {
    vm.newString(json).consume((text) => waiting.get(id)?.resolve(text));
    waiting.delete(id);
    advance(outcome);
  });
  advance(outcome);
}

function advance(outcome: QuickJSHandle) {
  const jobs = vm.runtime.executePendingJobs();
  if (jobs.error) return fail(jobs.error);

  const state = vm.getPromiseState(outcome);
  if (state.type === 'rejected') return fail(state.error);
  if (state.type === 'pending') {
    if (waiting.size === 0)
      send({ type: 'failed', message: 'The script waits for a promise that nothing can settle.' });
    return;
  }

  const json = vm.getString(state.value);
  const isTooLong = json.length > MOST_CHARACTERS;
  send(
    isTooLong
      ? { type: 'failed', message: `The script's result is over ${MOST_CHARACTERS} characters.` }
      : { type: 'done', json },
  );
}

function fail(handle: QuickJSHandle) {
  const error: unknown = vm.dump(handle);
  const { name = 'Error', message = toText(error), stack } = isObject(error) ? error : {};
  // With no memory left, QuickJS cannot even make its error.
  if (!message || message === 'out of memory') return send({ type: 'failed', message: OUT_OF_MEMORY });

  const line = /script:(\d+)/.exec(toText(stack))?.[1];
  send({
    type: 'failed',
    message: `${name === 'Error' ? '' : `${name}: `}${toText(message).slice(0, 2000)}${line ? ` (line ${line})` : ''}`,
  });
}

start();
