/** One thing that keeps a tool or a view from working in a host. */
export interface Finding {
  rule: string;
  severity: 'error' | 'warning';
  /** What breaks. */
  message: string;
  /** In which hosts, in words. */
  hosts: string;
  fix: string;
  /** What it was found in, such as `tool get_sales` or `view "Sales"`. */
  subject?: string;
  viewId?: string;
  nodeId?: string;
  toolId?: string;
  /** Set if it was found by asking one of a project's servers. */
  connectionId?: string;
}
