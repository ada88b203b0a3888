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

interface Props {
  template: Template;
  styles: CSSStyleSheet | undefined;
}

/** A template's real view, small, drawn once it is in sight. A closed shadow root keeps it a mere picture. */
export function TemplateThumbnail({ template, styles }: Props): ReactNode {
  const box = useRef<HTMLSpanElement>(null);
  const [shadow, setShadow] = useState<ShadowRoot>();

  useEffect(() => {
    if (shadow || !styles || !box.current) return;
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
