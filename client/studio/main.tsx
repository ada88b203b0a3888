import './no-eval.ts';
import './look/studio.css';
// Before any component's styles, as in an HTML resource, so that they override it in both previews.
import '#view/base.css';
import { createRoot } from 'react-dom/client';
import type { StudioSession } from '#shared/api/session.ts';
import { emptyProject } from '#shared/project/parse.ts';
import { Boundary, NotLoaded, RetryContext } from '#ui/boundary.tsx';
import { lazyPart } from '#ui/lazy-part.tsx';
import { readAccess } from './access/read-access.ts';
import { createCanvasStore } from './canvas/canvas-store.ts';
import { createDataStore } from './data/data-store.ts';
import { createOutputStore } from './drawer/output-store.ts';
import { createSessionStore } from './drawer/session-store.ts';
import { createLookStore } from './look/look-store.ts';
import { followAddress } from './projects/follow-address.ts';
import { createProjectsStore } from './projects/projects-store.ts';
import { createPromptStore } from './prompt/prompt-store.ts';
import { keepOffline } from './saving/keep-offline.ts';
import { App } from './shell/app.tsx';
import { keepLaunchToken } from './sources/launch-token.ts';
import { createEditorStore } from './state/editor-store.ts';
import { resetOnOpening } from './state/reset-on-opening.ts';
import { type Studio, StudioContext } from './state/studio.ts';
import { createTrialStore } from './tools/trial-store.ts';
import { createWorkbenchStore } from './workbench/workbench-store.ts';

const SignIn = lazyPart(async () => (await import('./access/sign-in.tsx')).SignIn);
const root = createRoot(document.getElementById('root') ?? document.body);

async function start(access: StudioSession): Promise<void> {
  const look = createLookStore();
  if (access.signIn === 'needed') return root.render(<SignIn />);

  const editor = createEditorStore(emptyProject());
  const studio: Studio = {
    access,
    editor,
    look,
    projects: createProjectsStore(editor),
    canvas: createCanvasStore(),
    data: createDataStore(),
    session: createSessionStore(),
    output: createOutputStore(),
    prompt: createPromptStore(),
    trials: createTrialStore(),
    workbench: createWorkbenchStore(),
  };
  resetOnOpening(studio);
  const afterEdits = (retry: () => void) =>
    editor.subscribe((now, before) => now.shown !== before.shown && retry());
  await followAddress(studio.projects);
  root.render(
    <StudioContext value={studio}>
      <RetryContext value={afterEdits}>
        <Boundary>
          <App />
        </Boundary>
      </RetryContext>
    </StudioContext>,
  );
}

keepOffline();
// Before the address is rewritten, which takes the token out of sight and out of the history.
keepLaunchToken(location.hash);
// Opening the link in a tab that shows the studio only changes the hash.
addEventListener('popstate', () => keepLaunchToken(location.hash));

// Not a top-level await, which would keep the bundler from merging the studio's chunks.
readAccess()
  .then(start)
  .catch((error: unknown) => {
    console.error(error);
    root.render(<NotLoaded />);
  });
