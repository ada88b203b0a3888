import { isObject, type JsonObject } from '#shared/json.ts';

/** A sandboxed page cannot know its parent's origin, so it checks the source of what it receives. */
export function onParentMessage(handle: (message: JsonObject) => void): void {
  addEventListener('message', ({ source, data }: MessageEvent<unknown>) => {
    if (source === parent && source !== window && isObject(data)) handle(data);
  });
}
