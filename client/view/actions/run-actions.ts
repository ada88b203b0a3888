import { type Path, setAt } from '#shared/bindings/path.ts';
import { parseBinding, resolve, resolveArguments, resolveUrl } from '#shared/bindings/resolve.ts';
import type { Action } from '#shared/catalog/actions.ts';
import { type JsonObject, toText } from '#shared/json.ts';
import { resultData, resultText } from '#shared/tool-result.ts';
import { download, openLink, sendMessage } from '../runtime/ask-host.ts';
import type { Runtime } from '../runtime/context.ts';
import { toFile } from './to-file.ts';

/** Runs actions in order, each seeing what those before it set. Gives the text to show inline, if any. */
export async function runActions(actions: Action[], runtime: Runtime): Promise<string | undefined> {
  const scope = { ...runtime.scope };
  const read = (value: unknown) => toText(resolve(value, scope));
  let inline: string | undefined;

  function keep(target: string, value: unknown) {
    const path: Path = parseBinding(target)?.slice(1) ?? [];
    scope.state = setAt(scope.state, path, value);
    runtime.setState(path, value);
  }

  async function call({ tool, into, show, message, ...rest }: Extract<Action, { type: 'callTool' }>) {
    if (!tool) throw new Error('This action is not connected to a tool.');
    const result = await runtime.callTool(tool, resolveArguments(rest.arguments, scope));

    if (into === 'data') {
      scope.data = resultData(result);
      runtime.setResult(result);
    } else if (into) keep(into, resultData(result) ?? resultText(result));

    const words = read(message) || resultText(result) || 'Done.';
    if (show === 'toast') runtime.toast(words);
    if (show === 'inline') inline = words;
  }

  function sendIntent(name: string, args: JsonObject) {
    const asMessage = () =>
      sendMessage(runtime, Object.keys(args).length > 0 ? `${name}: ${JSON.stringify(args)}` : name);
    return runtime.host.sendIntent?.(name, args).catch(asMessage) ?? asMessage();
  }

  function run(action: Action) {
    switch (action.type) {
      case 'callTool':
        return call(action);
      case 'setState':
        return keep(action.path, resolve(action.value, scope));
      case 'goTo':
        return runtime.goTo(action.target ?? '');
      case 'sendMessage':
        return sendMessage(runtime, read(action.text));
      case 'updateContext':
        // Only a note to the model: a host that refuses it changes nothing for the user.
        return runtime.host.updateContext?.(read(action.text)).catch(() => {});
      case 'sendIntent':
        return sendIntent(read(action.name), resolveArguments(action.arguments, scope));
      case 'openLink':
        return openLink(runtime, resolveUrl(action.url, scope));
      case 'download':
        return download(runtime, toFile(read(action.name), resolve(action.content, scope)));
      case 'refresh':
        return runtime.refresh();
    }
  }

  for (const action of actions) await run(action);
  return inline;
}
