import { asObject } from '#shared/json.ts';
import type { Props } from './element.ts';

type Styled = HTMLElement | SVGElement;

const RENAMED: Record<string, string> = { className: 'class', htmlFor: 'for' };
/** React's events of these names bubble, and its `onChange` comes with each keystroke. */
const EVENTS: Record<string, string> = { blur: 'focusout', focus: 'focusin', change: 'input' };
const UNITLESS = /^--|flex|opacity|weight|line-height|stroke|z-index/;
/** Those that SVG itself writes in camel case. HTML takes any case. */
const CAMEL_IN_SVG = /^(viewBox|preserveAspectRatio|pathLength)$/;

const kebab = (name: string) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Brings an element from one set of props to the next, as React DOM would. `current` gives its newest props. */
export function setProps(dom: Styled, before: Props, now: Props, current: () => Props): void {
  for (const name in { ...before, ...now }) {
    const value = now[name];
    if (name === 'value' || name === 'checked') {
      // The user changes these too, so it is the element that they are compared with.
      if (value !== undefined && Reflect.get(dom, name) !== value) Reflect.set(dom, name, value);
    } else if (/^on[A-Z]/.test(name)) {
      if (!(name in before)) listen(dom, name, current);
    } else if (value !== before[name] && name !== 'children' && name !== 'ref') {
      setProp(dom, name, value, before[name]);
    }
  }
}

function setProp(dom: Styled, name: string, value: unknown, before: unknown): void {
  if (name === 'style') {
    const styles = asObject(value);
    for (const key in { ...asObject(before), ...styles }) {
      const [property, each] = [kebab(key), styles[key] ?? ''];
      dom.style.setProperty(
        property,
        `${each}${typeof each === 'number' && !UNITLESS.test(property) ? 'px' : ''}`,
      );
    }
  } else if (name === 'dangerouslySetInnerHTML') {
    const { __html = '' } = asObject(value);
    if (__html !== asObject(before).__html) dom.innerHTML = `${__html}`;
  } else {
    const attribute =
      RENAMED[name] ?? (dom instanceof SVGElement && !CAMEL_IN_SVG.test(name) ? kebab(name) : name);
    // aria- and data- attributes spell their booleans out.
    const isSpelled = name.includes('-');
    if (value === undefined || value === null || (value === false && !isSpelled))
      dom.removeAttribute(attribute);
    else dom.setAttribute(attribute, value === true && !isSpelled ? '' : `${value}`);
  }
}

/** One listener serves every later handler. Adding it again, after its prop has come and gone, must change nothing. */
function listen(dom: Styled, name: string, current: () => Props): void {
  if (Reflect.get(dom, name)) return;
  Reflect.set(dom, name, true);

  const type = name.replace(/^on|Capture$/g, '').toLowerCase();
  const isTyped = type !== 'change' || !/check|radio|file|select/.test(`${current().type ?? dom.localName}`);
  dom.addEventListener(
    (isTyped && EVENTS[type]) || type,
    (event) => {
      const handle = current()[name];
      if (typeof handle === 'function') handle(Object.assign(event, { nativeEvent: event }));
    },
    name.endsWith('Capture'),
  );
}
