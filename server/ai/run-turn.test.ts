import { describe, expect, it, onTestFinished } from 'vitest';
import { applyEdits } from '#shared/edits/apply.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { projectProblems } from '#shared/project/problems.ts';
import { nodesOfType } from '#shared/project/tree.ts';
import { endpointOf, openModel } from './endpoint.ts';
import { runTurn } from './run-turn.ts';
import { FAKE_KEY } from './testing/fake-formats.ts';
import { addField, type Reply, START_FORM, startFakeModel } from './testing/fake-model.ts';

describe.each(['anthropic', 'openai'])('through the %s SDK', (provider) => {
  async function start(replies: Reply[], choice = {}, idleMs = 20_000) {
    const fake = await startFakeModel(...replies);
    onTestFinished(fake.close);
    const model = await openModel(endpointOf({ ...fake.choices[provider], ...choice }, idleMs));
    return {
      fake,
      turn: (watching?) => runTurn(model, { prompt: 'A form', project: emptyProject() }, watching),
    };
  }
  const labelsAfter = (edits) =>
    nodesOfType(applyEdits(emptyProject(), edits).views[0].root, 'Field').map(({ props }) => props.label);

  it('reports each edit before the next is sent, and gives a view that can ship', async () => {
    let release = () => {};
    const gate = new Promise<void>((resolve) => {
      release = resolve;
    });
    const { turn } = await start([
      { lines: [...START_FORM, addField('Name'), gate, addField('City'), 'I kept it short.'] },
    ]);
    const reported = [];
    const running = turn({ report: ({ edits }) => reported.push(edits) });

    await expect.poll(() => reported.length, { timeout: 10_000 }).toBe(3);
    expect(labelsAfter(reported.flat())).toEqual(['Name']);
    release();

    const { edits, notes, usage } = await running;
    expect([labelsAfter(edits), notes]).toEqual([['Name', 'City'], ['I kept it short.']]);
    expect(projectProblems(applyEdits(emptyProject(), edits))).toEqual([]);
    expect(usage.input).toBeGreaterThan(usage.output);
  });

  it('sends back a rejected edit and an unfinished field, with the reasons', async () => {
    const { fake, turn } = await start([
      {
        lines: [...START_FORM, addField('Name', { input: 'string' }), addField('Size', { input: 'select' })],
      },
      {
        lines: [
          { ...addField('Name'), index: 0 },
          { op: 'set', id: 'size', path: 'props.options', value: ['S', 'M'] },
        ],
      },
    ]);
    const { edits, notes } = await turn();

    expect([labelsAfter(edits), notes]).toEqual([['Name', 'Size'], []]);
    expect(fake.requests[1].body.messages.at(-1).content).toMatch(
      /node\.props\.input: .*"email".*Component "size"\s+.*option/s,
    );
  });

  it('asks for repair twice at most, and says what is left', async () => {
    const wrong = { lines: ['{"op":"remove","id":"ghost"}'] };
    const { fake, turn } = await start([
      { lines: [...START_FORM, addField('Name'), ...wrong.lines] },
      wrong,
      wrong,
      wrong,
    ]);
    const { edits, notes } = await turn();

    expect([labelsAfter(edits), fake.requests.length]).toEqual([['Name'], 3]);
    expect(notes).toEqual([expect.stringMatching(/^Not mended after 2 tries: .*"ghost"/)]);
  });

  it('ends the upstream request when stopped', async () => {
    const { fake, turn } = await start([{ lines: START_FORM, end: 'stall' }]);
    const controller = new AbortController();
    await expect(turn({ signal: controller.signal, report: () => controller.abort() })).rejects.toMatchObject(
      { name: 'AbortError' },
    );
    await expect.poll(() => fake.requests[0].isClosed).toBe(true);
  });

  it('waits for a model that thinks for longer than the idle limit', async () => {
    const { turn } = await start([{ thinkMs: 2000, lines: [...START_FORM, addField('Name')] }], {}, 1500);
    expect(labelsAfter((await turn()).edits)).toEqual(['Name']);
  });

  it('ends a stream that stalls', async () => {
    const { fake, turn } = await start([{ lines: START_FORM, end: 'stall' }], {}, 400);
    await expect(turn()).rejects.toMatchObject({ code: 'MODEL_STALLED' });
    await expect.poll(() => fake.requests.every(({ isClosed }) => isClosed)).toBe(true);
  });

  const partial = [...START_FORM, addField('Name')];
  it.each([
    ['MODEL_KEY', {}, { apiKey: 'sk-wrong-key' }],
    ['MODEL_UNKNOWN', {}, { model: 'nonesuch' }],
    ['MODEL_RATE_LIMIT', { error: [429, 'rate_limit_error'] }],
    ['MODEL_BILLING', { error: [429, 'insufficient_quota'] }],
    ['MODEL_OVERLOADED', { error: [529, 'overloaded_error'] }],
    ['MODEL_OVERLOADED', { error: [503, 'server_error'] }],
    ['MODEL_OVERLOADED', { lines: partial, end: 'overload' }],
    ['MODEL_FAILED', { error: [500, 'api_error'] }],
    ['MODEL_REJECTED', { error: [400, 'invalid_request_error', `Odd header: ${FAKE_KEY}`] }],
    ['MODEL_REFUSED', { lines: partial, end: 'refusal' }],
    ['MODEL_TRUNCATED', { lines: [...partial, '{"op":"add","par'], end: 'length' }],
    ['MODEL_CUT', { lines: partial, end: 'cut' }],
    ['MODEL_CUT', { lines: partial, end: 'early' }],
    ['MODEL_UNUSABLE', {}],
  ])('fails with %s for %j, and never quotes the key', async (code, reply, choice = {}) => {
    const { turn } = await start([reply], choice);
    const error = await turn().catch((thrown) => thrown);
    expect(error).toMatchObject({ code });
    expect(error.stack).not.toContain('sk-');
  });

  it('says when nothing listens at the address', async () => {
    const { fake, turn } = await start([]);
    fake.close();
    await expect(turn()).rejects.toMatchObject({ code: 'MODEL_UNREACHABLE' });
  });

  it.runIf(provider === 'anthropic')(
    'has the system prompt cached, and returns thinking blocks as they came',
    async () => {
      const { fake, turn } = await start([{ lines: START_FORM }, { lines: [addField('Name')] }]);
      const { usage } = await turn();
      expect(usage.cached).toBeGreaterThan(2000);
      expect(fake.requests[1].body.messages[1].content.map(({ type }) => type)).toEqual(['thinking', 'text']);
    },
  );

  it.runIf(provider === 'openai')('sends a local model no key', async () => {
    const { fake, turn } = await start([{ lines: partial }], { apiKey: '' });
    await turn();
    expect(fake.requests[0].headers.authorization).toBeUndefined();
  });
});
