import { Download } from 'lucide-react';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { counted, isError, tally } from '#shared/check/report.ts';
import type { ExportFormat, ExportOptions, ExportPreview } from '#shared/export/options.ts';
import { STANDARD_NAMES, STANDARDS } from '#shared/resource/standards.ts';
import { Button } from '#ui/button.tsx';
import { cn } from '#ui/cn.ts';
import { Dialog } from '#ui/dialog.tsx';
import { Segmented } from '#ui/segmented.tsx';
import { SelectField } from '#ui/select-field.tsx';
import { ErrorNotice } from '../backend/error-notice.tsx';
import { requestJson } from '../backend/request.ts';
import { useRequest } from '../backend/use-request.ts';
import { useStudio } from '../state/studio.ts';
import { remember, rememberedOptions, withChange } from './choices.ts';
import { downloadExport, findProblems, shownForExport } from './download-export.ts';
import { ExportFindings } from './export-findings.tsx';
import { FileBrowser } from './file-browser.tsx';
import { NextSteps } from './next-steps.tsx';
import { ServerOptions } from './server-options.tsx';
import { useAnswer } from './use-answer.ts';

const FORMATS = [
  { value: 'server', label: 'Server', about: 'A server that runs on Node alone, with no install.' },
  { value: 'mcpb', label: 'Bundle', about: 'An .mcpb file, which Claude Desktop installs with one click.' },
  { value: 'html', label: 'HTML', about: 'One view, as a page with all that it needs inside.' },
  { value: 'envelope', label: 'Envelope', about: 'One view, as JSON.' },
] as const;

/** Chooses what to export, shows its files and what the check found, and downloads it. */
export function ExportDialog({ onClose }: { onClose(): void }): ReactNode {
  const studio = useStudio();
  const [shown] = useState(() => shownForExport(studio));
  const [format, setFormat] = useState<ExportFormat>('server');
  const [viewId, setViewId] = useState(shown.viewId);
  const [options, setOptions] = useState(rememberedOptions);
  const saving = useRequest();

  const { standard = shown.project.standard } = options;
  const project = useMemo(
    () => (standard === shown.project.standard ? shown.project : { ...shown.project, standard }),
    [shown, standard],
  );
  const view = format === 'html' || format === 'envelope' ? viewId : undefined;
  const body = useMemo(
    () => ({ project: { ...project, fixedNames: true }, options, format, view }),
    [project, options, format, view],
  );
  const preview = useAnswer(
    useCallback((signal) => requestJson<ExportPreview>('/export/preview', { body, signal }), [body]),
  );
  const check = useAnswer(useCallback(() => findProblems(studio, project), [studio, project]));
  const findings = (check.value ?? []).filter((finding) => !view || finding.viewId === view);
  const errors = findings.filter(isError).length;

  function change(changed: Partial<ExportOptions>) {
    const next = withChange(options, changed);
    setOptions(next);
    remember(next);
  }

  return (
    <Dialog
      title="Export"
      description={FORMATS.find(({ value }) => value === format)?.about ?? ''}
      className="max-w-6xl overflow-hidden! md:h-176"
      onClose={onClose}
    >
      <div className="-m-1 flex min-h-0 flex-1 gap-5 p-1 max-md:flex-col max-md:overflow-y-auto">
        <div className="-m-1 flex shrink-0 flex-col gap-4 p-1 md:w-66 md:overflow-y-auto">
          <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
          {view && (
            <SelectField
              label="View"
              value={view}
              options={project.views.map(({ id, title }) => ({ value: id, label: title || id }))}
              onChange={setViewId}
            />
          )}
          {format !== 'envelope' && (
            <SelectField
              label="Standard"
              value={standard ?? 'mcp-apps'}
              options={STANDARDS.map((value) => ({ value, label: STANDARD_NAMES[value] }))}
              onChange={(chosen) => change({ standard: chosen })}
            />
          )}
          {format === 'server' && <ServerOptions options={options} onChange={change} />}
        </div>

        <div className="flex min-w-0 flex-1 flex-col gap-3 max-md:contents md:overflow-y-auto">
          <div className="flex shrink-0 flex-col gap-2 empty:hidden max-md:order-first">
            <ErrorNotice error={saving.error ?? preview.error ?? check.error} />
            <ExportFindings project={project} findings={findings} onLeave={onClose} />
          </div>
          <div
            aria-busy={preview.busy}
            className={cn(
              'flex shrink-0 flex-col max-md:order-last md:min-h-48 md:flex-1',
              preview.busy && 'opacity-60',
            )}
          >
            {preview.value && <FileBrowser files={preview.value.files} />}
          </div>
          <NextSteps project={project} format={format} options={options} />
        </div>
      </div>

      <div className="flex items-center justify-between gap-3 border-line border-t pt-3">
        <p role="status" className={cn('text-xs', errors > 0 ? 'text-danger' : 'text-muted')}>
          {check.busy
            ? 'Checking…'
            : errors > 0
              ? `Mend ${counted(errors, 'error')} first`
              : check.value && tally(findings)}
        </p>
        <Button
          variant="primary"
          icon={Download}
          busy={saving.busy}
          disabled={errors > 0 || check.busy}
          onClick={() => saving.run(() => downloadExport(studio, body))}
        >
          {`Download .${{ server: 'zip', mcpb: 'mcpb', html: 'html', envelope: 'json' }[format]}`}
        </Button>
      </div>
    </Dialog>
  );
}
