import './no-eval.ts';
import './look/studio.css';
// Before any component's styles, as in an HTML resource, so that they override it in both previews.
import '#view/base.css';
import { createRoot } from 'react-dom/client';
import { createCanvasStore } from './canvas/canvas-store.ts';
import { createOutputStore } from './drawer/output-store.ts';
import { createSessionStore } from './drawer/session-store.ts';
import { createLookStore } from './look/look-store.ts';
import { createPromptStore } from './prompt/prompt-store.ts';
import { App } from './shell/app.tsx';
import { createEditorStore } from './state/editor-store.ts';
import { keepInBrowser, loadProject } from './state/keep-in-browser.ts';
import { type Studio, StudioContext } from './state/studio.ts';
import { createTrialStore } from './tools/trial-store.ts';

const studio: Studio = {
  editor: createEditorStore(loadProject()),
  canvas: createCanvasStore(),
  session: createSessionStore(),
  output: createOutputStore(),
  look: createLookStore(),
  prompt: createPromptStore(),
  trials: createTrialStore(),
};

keepInBrowser(studio.editor);

createRoot(document.getElementById('root') ?? document.body).render(
  <StudioContext value={studio}>
    <App />
  </StudioContext>,
);
