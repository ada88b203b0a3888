import { readLocal, writeLocal } from '../state/local-storage.ts';

const KEY = 'mcp-ui-launch-token';

/** Keeps the token of a link that the studio printed. Gives false if the text holds none. */
export function keepLaunchToken(link: string): boolean {
  const token = /#launch=([\w-]+)/.exec(link)?.[1];
  return token !== undefined && writeLocal(KEY, token, 'sessionStorage');
}

/** The token that this tab was opened with. Other tabs and sites never see it. */
export function launchToken(): string {
  return String(readLocal(KEY, 'sessionStorage') ?? '');
}
