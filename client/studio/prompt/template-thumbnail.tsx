import { memo, type ReactNode, startTransition, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import type { Project } from '#shared/project/schema.ts';
import { documentOf } from '#shared/starters/view-tools.ts';
import type { Template } from '#shared/templates/template.ts';
import type { ToolResult } from '#shared/tool-result.ts';
import { allComponents } from '#view/all-components.ts';
import type { Host } from '#view/host.ts';
import { ViewRoot } from '#view/view-root.tsx';

const SCALE = 0.34;

// What no template draws stays out of the first load.
const SHEETS = import.meta.glob<string>(
  ['../../view/**/*.css', '!**/{exact-form,filter,frame,more,notes,result,table}.css'],
  { query: '?inline', import: 'default', eager: true },
);

/** The renderer's styles, which a shadow root does not get from the page. The base comes first. */
export function viewStyles(): CSSStyleSheet {
  const rank = (path: string) => (path.endsWith('/base.css') ? 0 : path.includes('/parts/') ? 1 : 2);
  const sheets = Object.entries(SHEETS).sort(([a], [b]) => rank(a) - rank(b));
  const styles = new CSSStyleSheet();
  styles.replaceSync(sheets.map(([, css]) => css).join('\n'));
  return styles;
}

interface Props {
  template: Template;
  styles: CSSStyleSheet;
}

/** A template's real view, small, drawn once it is in sight. A closed shadow root keeps it a mere picture. */
export function TemplateThumbnail({ template, styles }: Props): ReactNode {
  const box = useRef<HTMLSpanElement>(null);
  const [shadow, setShadow] = useState<ShadowRoot>();

  useEffect(() => {
    if (shadow || !box.current) return;
    const observer = new IntersectionObserver((entries) => {
      const seen = entries.find(({ isIntersecting }) => isIntersecting);
      if (!seen) return;
      observer.disconnect();
      const root = seen.target.attachShadow({ mode: 'closed' });
      root.adoptedStyleSheets = [styles];
      startTransition(() => setShadow(root));
    });
    observer.observe(box.current);
    return () => observer.disconnect();
  }, [shadow, styles]);

  return (
    <span
      ref={box}
      inert
      aria-hidden
      className="block h-26 w-full shrink-0 border-line border-b contain-strict"
    >
      {shadow && createPortal(<Miniature template={template} />, shadow)}
    </span>
  );
}

const Miniature = memo(({ template }: { template: Template }): ReactNode => {
  const props = useMemo(() => viewPropsOf(template), [template]);
  const size = `${100 / SCALE}%`;

  return (
    <div
      style={{ display: 'grid', width: size, minHeight: size, scale: String(SCALE), transformOrigin: '0 0' }}
    >
      {props && <ViewRoot {...props} components={allComponents} locale={navigator.language} />}
    </div>
  );
});

/** A thumbnail asks no server: each tool answers with its first example. */
function viewPropsOf({ build, pictured }: Template) {
  const project = build();
  const [view] = project.views;
  if (!view) return undefined;

  const document = documentOf(project, view);
  const host: Host = { ready: Promise.resolve(), callTool: async (name) => firstExample(project, name) };
  const result = pictured
    ? { content: [], structuredContent: pictured }
    : firstExample(project, document.tool);
  return { document, host, call: { result } };
}

function firstExample({ tools }: Project, name: string | undefined): ToolResult {
  const source = tools.find((tool) => tool.name === name)?.source;
  return {
    content: [],
    structuredContent: (source?.type === 'examples' && source.examples[0]?.result) || {},
  };
}
