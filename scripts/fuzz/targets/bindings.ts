import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { holds } from '#shared/bindings/condition.ts';
import { listPaths } from '#shared/bindings/list-paths.ts';
import { formatPath, getAt, parsePath, setAt } from '#shared/bindings/path.ts';
import { renamePaths } from '#shared/bindings/rename-paths.ts';
import { bindingsIn, resolve, resolveUrl } from '#shared/bindings/resolve.ts';
import { type Fuzzer, fuzzer } from '../fuzz.ts';
import { jsonValues, mutatedJson } from '../mutate-json.ts';
import { mutatedText, words } from '../mutate-text.ts';

const DATA = { total: 12, q: 'a b', rows: [{ 'Unit price': 2.5, tags: ['a', 'b'] }] };
const TEXTS = [
  '{{data.total}}',
  '{{ data.rows[0]["Unit price"] }}',
  'Hello {{input.name}}, {{state.form.topic}} and {{item}}',
  'https://shop.test/{{data.q}}?tags={{data.rows[0].tags}}',
];
const OPERATORS = ['equals', 'notEquals', 'contains', 'greaterThan', 'lessThan', 'isEmpty'] as const;

export const bindings: Fuzzer = fuzzer({
  name: 'bindings',
  quickRuns: 400,
  inputs: () =>
    fc.record({
      text: mutatedText(
        TEXTS,
        words('{{ }} [" "] [0] [99999999999] .length .__proto__ .constructor data state'),
      ),
      data: mutatedJson([DATA]),
      value: jsonValues([DATA]),
      op: fc.constantFrom(...OPERATORS),
    }),
  read({ text, data, value, op }) {
    const scope = { data, input: { name: 'Ada' }, state: { form: { topic: value } }, item: value };
    const paths = bindingsIn(text);
    const filled = [resolve({ text }, scope), resolveUrl(text, scope), listPaths(scope)];
    if (paths.length === 0) return undefined;

    const written = paths.slice(0, 3).map((path) => {
      deepStrictEqual(getAt(scope, parsePath(formatPath(path)) ?? ['none']), getAt(scope, path));
      const met = holds({ path: formatPath(path), op, value: 'a' }, scope);
      return [met, path.length < 50 && setAt(scope, path, value)];
    });
    return [filled, written, renamePaths(text, ['state', 'form'], ['state', 'a b'])];
  },
});
