import { isObject } from '#shared/json.ts';
import { setProps } from './attributes.ts';
import { type Element, Fragment, IS_ELEMENT, jsx, type Props } from './element.ts';

/** An element while it is on the page. */
export interface Mounted extends Element {
  parent?: Mounted;
  depth: number;
  /** By key, or else by place, in order. */
  children: Map<unknown, Mounted>;
  hooks: Hook[];
  dom?: HTMLElement | SVGElement | Text;
  /** Of a provider: those that have read its value. */
  readers?: Set<Mounted>;
  /** Takes what is thrown below it. */
  onError?(error: unknown): void;
  isGone?: boolean;
}

export interface Hook {
  value?: unknown;
  deps?: unknown[];
  cleanUp?: unknown;
}

const TEXT = '#text';
const SVG = 'http://www.w3.org/2000/svg';

/** What is due in the pass that is under way, or in the next. Layout effects are the first list. */
const stale = new Set<Mounted>();
export const effects: [(() => void)[], (() => void)[]] = [[], []];

/** The component that is being drawn, how many hooks it has called, and what queues its effects. */
export const drawing: { node: Mounted; hooks: number; due: (() => void)[] } = {
  node: mount({ type: Fragment }),
  hooks: 0,
  due: [],
};

/** Has a component drawn again, once the code that is running now is done. */
export function redraw(node: Mounted): void {
  if (stale.size === 0) queueMicrotask(flush);
  stale.add(node);
}

function flush(): void {
  // Parents come first, since they may draw or remove the rest.
  while (stale.size > 0) {
    for (const node of [...stale].sort((a, b) => a.depth - b.depth)) {
      if (!stale.delete(node) || node.isGone) continue;
      draw(node, node.props);
      place(hostOf(node));
    }
  }
  for (const list of effects) for (const run of list.splice(0)) run();
  // What an effect has measured is drawn before anyone else looks.
  if (stale.size > 0) flush();
}

/** Runs some of a component's code. What it throws goes to the nearest boundary. */
export function guarded<T>(node: Mounted, run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    let above = node.parent;
    while (above && !above.onError) above = above.parent;
    (above?.onError ?? reportError)(error);
    return undefined;
  }
}

function draw(node: Mounted, props: Props): void {
  const { type, dom, props: before } = node;
  node.props = props;
  stale.delete(node);

  if (typeof type === 'function') {
    if (before.value !== props.value) node.readers?.forEach(redraw);
    const due: (() => void)[] = [];
    Object.assign(drawing, { node, hooks: 0, due });
    drawChildren(
      node,
      guarded(node, () => type(props)),
    );
    // A parent's effects run after its children's.
    for (const queue of due) queue();
  } else if (dom instanceof Text) {
    if (props.text !== before.text) dom.data = `${props.text}`;
  } else if (dom) {
    drawChildren(node, props.children);
    place(node);
    // After the children, since a select can take only the value of an option that it has.
    setProps(dom, before, props, () => node.props);
    if (props.ref !== before.ref) setRef(before.ref, null, dom);
    setRef(props.ref, dom);
  }
}

function drawChildren(parent: Mounted, drawn: unknown): void {
  const old = parent.children;
  const children = new Map<unknown, Mounted>();

  for (const [index, child] of (Array.isArray(drawn) ? drawn : [drawn]).entries()) {
    const element = toElement(child);
    if (!element) continue;
    const named = element.key === undefined || element.key === null ? index : `${element.key}`;
    const key = children.has(named) ? index : named;
    const kept = old.get(key);

    if (kept?.type === element.type) {
      old.delete(key);
      children.set(key, kept);
      if (stale.has(kept) || !isSame(kept, element.props)) draw(kept, element.props);
    } else {
      const node = mount(element, parent);
      children.set(key, node);
      draw(node, element.props);
    }
  }
  old.forEach(remove);
  parent.children = children;
}

function toElement(child: unknown): Element | undefined {
  if (Array.isArray(child)) return jsx(Fragment, { children: child });
  if (isElement(child)) return child;
  return /^(string|number)$/.test(typeof child) && child !== '' ? jsx(TEXT, { text: child }) : undefined;
}

function isElement(value: unknown): value is Element {
  return isObject(value) && IS_ELEMENT in value;
}

function isSame({ type, props: before }: Mounted, props: Props): boolean {
  if (before === props) return true;
  return (
    typeof type === 'function' &&
    !!type.isMemo &&
    Object.keys({ ...before, ...props }).every((name) => before[name] === props[name])
  );
}

/** A node with nothing drawn in it yet. */
export function mount({ type }: Pick<Element, 'type'>, parent?: Mounted): Mounted {
  const node: Mounted = {
    type,
    props: {},
    parent,
    depth: (parent?.depth ?? 0) + 1,
    children: new Map(),
    hooks: [],
  };
  if (type === TEXT) node.dom = new Text();
  else if (typeof type === 'string') {
    const isSvg = type === 'svg' || (parent && hostOf(parent).dom instanceof SVGElement);
    node.dom = isSvg ? document.createElementNS(SVG, type) : document.createElement(type);
  }
  return node;
}

function remove(node: Mounted): void {
  node.isGone = true;
  // It leaves the page last, and its handlers must not hear the blur that this causes.
  const { ref } = node.props;
  node.props = {};
  for (const { cleanUp } of node.hooks) if (typeof cleanUp === 'function') guarded(node, () => cleanUp());
  node.children.forEach(remove);
  setRef(ref, null, node.dom);
  node.dom?.remove();
}

/** With `from`, only if the ref still holds that: the element that takes its place is drawn before it goes. */
function setRef(ref: unknown, dom: unknown, from?: unknown): void {
  if (isObject(ref) && (dom || ref.current === from)) ref.current = dom;
}

function hostOf(node: Mounted): Mounted {
  return node.dom || !node.parent ? node : hostOf(node.parent);
}

/** Puts an element's children in order. One that is in its place stays, and so keeps its focus. */
function place({ dom: host, children }: Mounted): void {
  let next = host?.firstChild ?? null;
  function put({ dom, children }: Mounted) {
    if (!dom) children.forEach(put);
    else if (dom === next) next = dom.nextSibling;
    else host?.insertBefore(dom, next);
  }
  children.forEach(put);
}

/** Draws into an element, in place of what it held. */
export function createRoot(dom: HTMLElement): { render(children: unknown): void } {
  const root = { ...mount({ type: Fragment }), dom };
  return {
    render(children) {
      root.props = { children };
      redraw(root);
    },
  };
}
