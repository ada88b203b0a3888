import { createContext, useContext } from 'react';
import { type StoreApi, useStore } from 'zustand';
import type { StudioSession } from '#shared/api/session.ts';
import type { Canvas } from '../canvas/canvas-store.ts';
import type { Data } from '../data/data-store.ts';
import type { Output } from '../drawer/output-store.ts';
import type { Session } from '../drawer/session-store.ts';
import type { Look } from '../look/look-store.ts';
import type { Projects } from '../projects/projects-store.ts';
import type { Prompting } from '../prompt/prompt-store.ts';
import type { Trials } from '../tools/trial-store.ts';
import type { Workbench } from '../workbench/workbench-store.ts';
import type { Editor } from './editor-store.ts';

/** The stores of one running studio. */
export interface Studio {
  /** How it is run, which does not change while the page is open. */
  access: StudioSession;
  editor: StoreApi<Editor>;
  projects: StoreApi<Projects>;
  canvas: StoreApi<Canvas>;
  data: StoreApi<Data>;
  session: StoreApi<Session>;
  output: StoreApi<Output>;
  look: StoreApi<Look>;
  prompt: StoreApi<Prompting>;
  trials: StoreApi<Trials>;
  workbench: StoreApi<Workbench>;
}

export const StudioContext = createContext<Studio | undefined>(undefined);

/** The stores, for reading once or acting on. */
export function useStudio(): Studio {
  const studio = useContext(StudioContext);
  if (!studio) throw new Error('A studio component must be inside a StudioContext.');
  return studio;
}

/** A part of the editor's state, kept up to date. */
export function useEditor<T>(select: (editor: Editor) => T): T {
  return useStore(useStudio().editor, select);
}
