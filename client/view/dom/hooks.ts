import type { Props, Render } from './element.ts';
import { drawing, effects, guarded, type Hook, type Mounted, redraw } from './tree.ts';

type Effect = () => unknown;

interface Context {
  Provider: Render;
  fallback: unknown;
}

let ids = 0;

function nextHook(): [Hook, Mounted] {
  const { node } = drawing;
  const at = drawing.hooks++;
  node.hooks[at] ??= {};
  return [node.hooks[at], node];
}

/** Whether a hook is due, noting what it now depends on. */
function isDue(hook: Hook, deps: unknown[] | undefined): boolean {
  const before = hook.deps;
  hook.deps = deps;
  return !before || !deps || deps.some((each, at) => !Object.is(each, before[at]));
}

// Each of these is React's hook of the same name. Views are checked against React's own types.

export function useMemo<T>(make: () => T, deps: unknown[]): T {
  const [hook] = nextHook();
  if (isDue(hook, deps)) hook.value = make();
  return hook.value as T;
}

export function useCallback<T>(callback: T, deps: unknown[]): T {
  return useMemo(() => callback, deps);
}

export function useRef(current: unknown): { current: unknown } {
  return useMemo(() => ({ current }), []);
}

export function useId(): string {
  return useMemo(() => `mv${++ids}`, []);
}

export function useState(first: unknown): [unknown, (next: unknown) => void] {
  const [hook, node] = nextHook();
  const set = useMemo(() => {
    hook.value = typeof first === 'function' ? first() : first;
    return (next: unknown) => {
      const value = typeof next === 'function' ? next(hook.value) : next;
      if (!Object.is(value, hook.value)) redraw(node);
      hook.value = value;
    };
  }, []);
  return [hook.value, set];
}

function useQueued(queue: (() => void)[], effect: Effect, deps?: unknown[]): void {
  const [hook, node] = nextHook();
  if (!isDue(hook, deps)) return;
  // If it is drawn twice in one pass, only the later effect runs.
  hook.value = effect;
  const run = () => {
    if (node.isGone || hook.value !== effect) return;
    guarded(node, () => {
      if (typeof hook.cleanUp === 'function') hook.cleanUp();
      hook.cleanUp = undefined;
      hook.cleanUp = effect();
    });
  };
  drawing.due.push(() => queue.push(run));
}

export function useLayoutEffect(effect: Effect, deps?: unknown[]): void {
  useQueued(effects[0], effect, deps);
}

export function useEffect(effect: Effect, deps?: unknown[]): void {
  useQueued(effects[1], effect, deps);
}

export function useSyncExternalStore<T>(subscribe: (onChange: () => void) => unknown, read: () => T): T {
  const { node } = drawing;
  useEffect(() => subscribe(() => redraw(node)), [subscribe]);
  return read();
}

export function createContext(fallback: unknown): Context {
  return { Provider: ({ children }: Props) => children, fallback };
}

export function useContext({ Provider, fallback }: Context): unknown {
  const [hook, node] = nextHook();
  let above = node.parent;
  while (above && above.type !== Provider) above = above.parent;
  if (!above) return fallback;

  above.readers ??= new Set();
  const { readers } = above;
  readers.add(node);
  hook.cleanUp = () => readers.delete(node);
  return above.props.value;
}

/** Has the component that is being drawn take what is thrown below it. React has no such hook. */
export function useCatch(onError: (error: unknown) => void): void {
  nextHook()[1].onError = onError;
}
