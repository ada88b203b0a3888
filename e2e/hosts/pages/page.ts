// Runs in the browser. The hosts in this folder share no code with the studio or with the views.

/** What a test hands to a host. */
export type Sent = Record<string, never>;

/** What each host's page does for a test. */
export interface HostPage {
  mount(sent: Sent): Promise<void> | void;
  /** Passes on a tool call's `input` or `result`. */
  deliver(sent: Sent): Promise<void> | void;
  changeContext(sent: Sent): Promise<void> | void;
}

/** What the test does for the page. */
export const outside = window as unknown as {
  callTool(call: unknown): Promise<never>;
  /** Rejects what the test wants declined. */
  noteRequest(request: { method: string; params: unknown }): Promise<void>;
  noteHeight(height: unknown): Promise<void>;
  noteState(state: unknown): Promise<void>;
};

export function offer(host: HostPage): void {
  Object.assign(window, { host });
}

/** The page's one frame. It starts small, so that only a view's own reports make it grow. */
export function newFrame(): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  frame.title = 'View';
  frame.sandbox.value = 'allow-scripts';
  frame.style.cssText = 'display:block;width:100%;height:60px;border:0';
  return frame;
}
