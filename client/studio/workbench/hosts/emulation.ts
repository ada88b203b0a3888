import type { JsonObject } from '#shared/json.ts';
import type { DisplayMode } from '#shared/project/hosting-schema.ts';
import type { ViewDocument } from '#shared/project/schema.ts';
import type { ToSandbox } from '#shared/resource/sandbox-messages.ts';
import type { OpeningCall } from '#view/host.ts';
import type { PreviewHost } from '../../preview/preview-host.ts';
import type { Quirk } from '../workbench-store.ts';

export interface HostLook {
  theme: 'light' | 'dark';
  locale: string;
  timeZone: string;
  displayMode: DisplayMode;
}

/** What the frame should show now. */
export interface FrameState {
  /** Only the studio's own views have one, and redraw in place when it changes. */
  document?: ViewDocument;
  call: OpeningCall;
  look: HostLook;
}

export interface FrameHost extends PreviewHost {
  /** A resource with its type, and perhaps as a blob. Without this, it is read as text. */
  readContents?(uri: string): Promise<({ uri: string; text: string } | { uri: string; blob: string })[]>;
  /** Outlasts the frame. */
  kept: { state: JsonObject | null };
}

/** What an emulation of one kind of host works with. */
export interface Link {
  frame: HTMLIFrameElement;
  view: Window;
  host: FrameHost;
  /** How the frame stood when its page was made. */
  initial: FrameState;
  has(quirk: Quirk): boolean;
  /** Sends a message to the view, and logs it. */
  post(message: JsonObject): void;
  toSandbox(message: ToSandbox): void;
  /** Logs a message that went another way. */
  sent(message: JsonObject): void;
  onHeight(height: number): void;
  /** The view can be sent its data from now on. */
  onReady(): void;
}

/** The host's side of one standard. */
export interface Emulation {
  /** Settles once it listens. */
  started?: Promise<void>;
  /** What the sandbox puts in `window.openai`. */
  openai?(now: FrameState): { globals: JsonObject; methods: string[] };
  /** Sends what differs. `before` has no call the first time. */
  update(now: FrameState, before: FrameState): void;
  receive?(message: JsonObject): void;
  /** Answers a method of `window.openai`. */
  answer?(method: string, args: unknown[]): Promise<unknown>;
  teardown?(): Promise<unknown>;
  close?(): void;
}

/** Those of a phone with a notch. */
export const PHONE_INSETS = { top: 24, right: 0, bottom: 20, left: 0 };
export const NO_INSETS = { top: 0, right: 0, bottom: 0, left: 0 };

/** Frames stop growing here. */
export const MOST_HEIGHT = 30_000;
