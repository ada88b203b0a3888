export type Props = Record<string, unknown>;

/** A function component. `memo` and `createContext` mark theirs. */
export interface Render {
  (props: Props): unknown;
  isMemo?: boolean;
}

/** What JSX makes. */
export interface Element {
  type: string | Render;
  props: Props;
  key?: unknown;
}

/** JSON cannot hold a symbol, so data that is drawn can never pass for an element. */
export const IS_ELEMENT = Symbol();

/** What the compiler turns JSX into. */
export function jsx(type: Element['type'], props: Props, key?: unknown): Element & { [IS_ELEMENT]: 1 } {
  return { type, props, key, [IS_ELEMENT]: 1 };
}

/** The same, for a tag that is known only when it is drawn, or a key that follows a spread. */
export function createElement(type: Element['type'], all: Props | null, ...children: unknown[]): Element {
  const { key, ...props } = all ?? {};
  return jsx(type, children.length > 0 ? { ...props, children } : props, key);
}

/** Draws its children, and no element of its own. */
export function Fragment({ children }: Props): unknown {
  return children;
}

/** Marks a component as one to skip while its props stay the same. */
export function memo(render: Render): Render {
  return Object.assign(render, { isMemo: true });
}
