import './frame.css';
import { createRoot } from 'react-dom/client';
import { getAt } from '#shared/bindings/path.ts';
import { isObject, type JsonObject, toText } from '#shared/json.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import { displayModesOf } from '#shared/resource/display-modes.ts';
import { DOCUMENT_ELEMENT_ID, LIVE_DOCUMENT_KEY } from '#shared/resource/packs.ts';
import type { BridgeListener, Connect } from '../bridges/bridge.ts';
import type { Display, OpeningCall } from '../host.ts';
import type { Components } from '../runtime/context.ts';
import { ViewRoot } from '../view-root.tsx';
import { applyHostLook, hostLocale } from './host-look.ts';
import { reuseNodes } from './reuse-nodes.ts';

/** How long the first drawing waits for the host's theme, locale and input, which would only redo it. */
const INPUT_MS = 150;

/** The entry of an HTML resource: draws the inlined view, and again as the host says more. */
export function start(components: Components & Pick<BridgeListener, 'appsRequests'>, connect: Connect): void {
  const main = document.querySelector('main') ?? document.body;
  const root = createRoot(main);
  let shown: ViewDocument = JSON.parse(document.getElementById(DOCUMENT_ELEMENT_ID)?.textContent ?? '');
  let call: OpeningCall = {};
  let context: JsonObject = {};
  const fonts = document.head.appendChild(document.createElement('style'));
  let stopWaiting: () => void;
  const waited = new Promise<void>((resolve) => {
    stopWaiting = resolve;
    setTimeout(resolve, INPUT_MS);
  });

  const bridge = connect({
    displayModes: displayModesOf(shown.view),
    appsRequests: components.appsRequests,
    onCall(change) {
      // Hosts repeat themselves, and a repeat must not undo what the user has done since.
      const news = Object.entries(change).filter(
        ([key, value]) => value !== undefined && toText(value) !== toText(getAt(call, [key])),
      );
      call = { ...call, ...Object.fromEntries(news) };
      stopWaiting();
      draw();
    },
    onContext(change) {
      context = { ...context, ...change };
      const live = change[LIVE_DOCUMENT_KEY];
      if (isDocument(live)) {
        live.view.root = reuseNodes(live.view.root, shown.view.root);
        shown = live;
      }
      if (change.theme || change.styles || change.safeAreaInsets) applyHostLook(context, fonts);
      draw();
    },
  });

  async function draw() {
    await waited;
    root.render(
      <ViewRoot
        document={shown}
        host={bridge.host}
        components={components}
        call={call}
        display={displayIn(context, shown)}
        locale={hostLocale(context)}
        timeZone={toText(context.timeZone) || undefined}
      />,
    );
  }

  draw();
  bridge.host.ready.then(draw).then(() => watchHeight(main, bridge.reportHeight), console.error);
}

function displayIn(
  { displayMode, availableDisplayModes: offered }: JsonObject,
  { view }: ViewDocument,
): Display {
  const modes = displayModesOf(view).filter((mode) => Array.isArray(offered) && offered.includes(mode));
  return { mode: toText(displayMode) || 'inline', modes };
}

function isDocument(value: unknown): value is ViewDocument {
  return isObject(value) && isObject(value.view) && isObject(value.view.root);
}

/** Reports the height of the content, never of the frame, so that the frame can shrink again. */
function watchHeight(content: Element, report: (height: number) => void): void {
  let reported = 0;
  const measure = () => {
    const height = Math.ceil(content.getBoundingClientRect().height);
    if (height !== reported) report(height);
    reported = height;
  };

  // Browsers pause observers in a frame that is out of sight, so the first report does not wait for one.
  measure();
  new ResizeObserver(measure).observe(content, { box: 'border-box' });
}
