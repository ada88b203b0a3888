import { Content, List, Root, Trigger } from '@radix-ui/react-tabs';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { toolWarnings } from '#shared/tools/warnings.ts';
import { cn } from '#ui/cn.ts';
import { SEGMENT, SEGMENTS } from '#ui/segmented.tsx';
import { PanelBody } from '../shell/panel-body.tsx';
import { DetailsPage } from './details-page.tsx';
import { InputsPage } from './inputs-page.tsx';
import { SourcePage } from './source-page.tsx';
import type { ToolProps } from './tool-props.ts';
import { TryPage } from './try-page.tsx';

/** One tool, in four pages. They stay mounted, so that what was typed in one survives a look at another. */
export function ToolEditor(props: ToolProps): ReactNode {
  const { details, inputs, output } = toolWarnings(props.project, props.resolved);
  const pages = [
    { name: 'Details', Page: DetailsPage, warns: details.length > 0 },
    { name: 'Inputs', Page: InputsPage, warns: inputs.length + output.length > 0 },
    { name: 'Source', Page: SourcePage },
    { name: 'Try it', Page: TryPage },
  ];

  return (
    <Root defaultValue="0" className="flex min-h-0 flex-1 flex-col">
      <div className="border-line border-b p-1.5">
        <List aria-label="Parts of the tool" className={SEGMENTS}>
          {pages.map(({ name, warns }, index) => (
            <Trigger key={name} value={String(index)} className={cn(SEGMENT, 'h-7')}>
              {name}
              {warns && (
                <TriangleAlert role="img" aria-label="Has a warning" className="size-3 text-warning" />
              )}
            </Trigger>
          ))}
        </List>
      </div>
      {pages.map(({ name, Page }, index) => (
        <Content
          key={name}
          forceMount
          value={String(index)}
          tabIndex={-1}
          className="flex min-h-0 flex-1 flex-col outline-none data-[state=inactive]:hidden"
        >
          <PanelBody edits={Page !== TryPage}>
            <Page {...props} />
          </PanelBody>
        </Content>
      ))}
    </Root>
  );
}
