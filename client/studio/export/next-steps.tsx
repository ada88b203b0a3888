import type { ReactNode } from 'react';
import { exportCommands, neededVariables } from '#shared/export/commands.ts';
import type { ExportFormat, ExportOptions } from '#shared/export/options.ts';
import type { Project } from '#shared/project/schema.ts';
import { CodeBlock } from '#ui/code-block.tsx';

const ADVICE = {
  mcpb: 'Open the file with Claude Desktop, or drop it on Settings, Extensions. It asks for any variable that the project needs. Records are kept in your home folder, so an update leaves them alone.',
  html: 'Serve it as a UI resource of your own MCP server. It holds typed-in values, and calls that server for its tools and for rows of a dataset.',
  envelope: 'The view as JSON, for a page that draws it with the React renderer.',
};

/** A container listens beyond loopback, which these allow. */
const CONTAINER_NEEDS = { auto: ['MCP_API_KEY'], none: ['MCP_ALLOW_UNAUTHENTICATED=1'], key: [], oauth: [] };

interface Props {
  project: Project;
  format: ExportFormat;
  options: ExportOptions;
}

/** What to do with the download. */
export function NextSteps({ project, format, options }: Props): ReactNode {
  if (format !== 'server') return <p className="text-muted text-xs">{ADVICE[format]}</p>;

  const needed = [
    ...(options.docker ? CONTAINER_NEEDS[options.auth] : []),
    ...neededVariables(project, options),
  ];
  const unset = needed.filter((name) => !(options.generateKey && name === 'MCP_API_KEY'));
  const settings = unset.length > 0 ? `, set ${unset.join(', ')} in .env,` : '';
  return (
    <div className="flex shrink-0 flex-col gap-1">
      <p className="wrap-anywhere text-muted text-xs">
        {`Unzip it${settings} and run any of these. README.md has the configuration for each host.`}
      </p>
      <CodeBlock
        label="What to run"
        text={Object.values(exportCommands(project, options)).flat().join('\n')}
        className="[&_pre]:wrap-anywhere [&_pre]:break-normal"
      />
      <p className="text-muted text-xs">
        To update an earlier export, unzip into a new folder, and move your handlers.js, .env and data/ there.
      </p>
    </div>
  );
}
