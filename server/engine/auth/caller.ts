/** Who made a request, as their key or token proved. */
export interface Caller {
  kind: 'key' | 'oauth';
  subject?: string;
  clientId?: string;
  scopes: string[];
  /** All that the token says. A key says nothing. */
  claims: Record<string, unknown>;
}
