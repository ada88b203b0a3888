// Runs in the browser, once on React and once on the views' own DOM: random trees, and what can be seen of them.
import {
  createContext,
  Fragment,
  memo,
  type ReactNode,
  useContext,
  useEffect,
  useRef,
  useState,
} from 'react';
import { createRoot } from 'react-dom/client';

const Colour = createContext('none');
let alive = 0;

function Counter({ name, children }: { name: string; children?: ReactNode }) {
  const [count, setCount] = useState(0);
  const own = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    alive += own.current?.isConnected ? 1 : 1000;
    return () => void alive--;
  }, []);

  return (
    <>
      <button type="button" ref={own} aria-pressed={count % 2 === 1} onClick={() => setCount(count + 1)}>
        {name} {count} {useContext(Colour)}
      </button>
      {count % 3 === 0 ? children : <i>{count}</i>}
    </>
  );
}
const Kept = memo(Counter);

function treeOf(pick: (count: number) => number, vary: (count: number) => number, depth: number): ReactNode {
  const [kind, some] = [pick(depth > 0 ? 10 : 4), vary(3)];
  const child = () => treeOf(pick, vary, depth - 1);
  const style = [{ width: 4, fontWeight: 600 }, { '--x': '1', width: undefined }, undefined][some];

  if (kind === 0) return [null, 'text', 0][some];
  if (kind === 1) return <Kept name="kept" />;
  if (kind === 2)
    return <input value={`v${some}`} disabled={some === 0} data-on={some > 1} onChange={() => {}} />;
  if (kind === 3)
    return (
      <svg role="img" aria-label="x" viewBox="0 0 1 1">
        {some > 0 && <path strokeWidth={some} />}
      </svg>
    );
  if (kind === 4)
    return (
      <Colour.Provider value={`c${some}`}>
        {child()}
        {child()}
      </Colour.Provider>
    );
  if (kind === 5) return <Counter name="plain">{child()}</Counter>;
  if (kind === 6)
    return some > 0 ? (
      <p className={some > 1 ? 'a' : undefined} style={style}>
        {child()}
      </p>
    ) : (
      <b>{child()}</b>
    );

  const items = ['a', 'b', 'c', 'd'].map((key) => ({ key, node: child(), place: vary(6) }));
  const list = items
    .filter(({ place }) => place > 0)
    .sort((a, b) => a.place - b.place)
    .map(({ key, node }) => (
      <Fragment key={key}>
        <Counter name={key} />
        {node}
      </Fragment>
    ));
  return kind === 7 ? list : <div>before{list}after</div>;
}

function seen(node: Node): unknown {
  if (!(node instanceof HTMLElement || node instanceof SVGElement)) return node.textContent;
  const attributes = [...node.attributes].filter(({ name }) => name !== 'value' && name !== 'style');
  const named = attributes.map(({ name, value }) => `${name}=${value}`).sort();
  return [
    node.namespaceURI,
    node.localName,
    named,
    node.style.cssText,
    Reflect.get(node, 'value'),
    [...node.childNodes].map(seen),
  ];
}

const random = (seed: number) => (count: number) => {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % count;
};

async function replay(seed: number, settle: (work: () => void) => Promise<void>) {
  const main = document.body.appendChild(document.createElement('main'));
  const root = createRoot(main);
  const vary = random(seed * 31);
  const log = [];

  for (let step = 0; step < 12; step++) {
    // The same shape for a few steps, so that state has something to stay in.
    await settle(() => root.render(treeOf(random(seed * 7919 + (step >> 2)), vary, 3)));
    const buttons = main.querySelectorAll('button');
    await settle(() => buttons[vary(buttons.length || 1)]?.click());
    log.push(JSON.stringify([seen(main), alive]));
  }
  await settle(() => root.render(null));
  return [...log, `${main.innerHTML} ${alive}`];
}

Object.assign(window, { replay });
