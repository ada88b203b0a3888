import type { McpUiStyles } from '@modelcontextprotocol/ext-apps/app-bridge';

/** A look that is plainly not a view's own, to show which of its parts follow the host. */
export const HOST_VARIABLES: Partial<McpUiStyles> = {
  '--color-background-primary': 'light-dark(#fdfaf3, #211d18)',
  '--color-background-secondary': 'light-dark(#f4eee1, #2c2720)',
  '--color-background-tertiary': 'light-dark(#ebe3d1, #373128)',
  '--color-text-primary': 'light-dark(#2a2218, #f3ede2)',
  '--color-text-secondary': 'light-dark(#655946, #b9ad99)',
  '--color-text-inverse': 'light-dark(#fff, #211d18)',
  '--color-text-info': 'light-dark(#9a4316, #f0a274)',
  '--color-border-primary': 'light-dark(#c2b59b, #5a5040)',
  '--color-border-secondary': 'light-dark(#e3d9c4, #3d362c)',
  '--color-ring-primary': 'light-dark(#9a4316, #f0a274)',
  '--border-radius-md': '3px',
  '--font-sans': 'Georgia, serif',
  '--font-mono': 'ui-monospace, monospace',
};
