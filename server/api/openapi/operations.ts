import { z } from 'zod';
import { tableOptions } from '#shared/api/datasets.ts';
import * as requests from '#shared/api/requests.ts';
import * as sources from '#shared/api/sources.ts';
import { turnRequest, turnSchema } from '#shared/api/turns.ts';
import { exportPreview, exportRequest } from '#shared/export/options.ts';
import { projectSchema as project } from '#shared/project/schema.ts';
import { chartConfigSchema, dashboardConfigSchema, formConfigSchema } from '#shared/starters/config.ts';
import { checkRequest } from '../routes/check.ts';
import { answerRequest, askingCallRequest } from '../routes/preview.ts';
import { signInRequest, workspaceRequest } from '../routes/session.ts';
import * as replies from './replies.ts';

/** One route in words and schemas. A string in place of a schema is the media type of a file. */
export interface Operation {
  id: string;
  summary: string;
  reply: z.ZodType | string | string[];
  body?: z.ZodType | string;
  query?: z.ZodObject;
}

const FILE = 'application/octet-stream';
const object = z.looseObject({});
const flag = z.enum(['true']).optional();
const rows = z.object({
  rows: z.enum(['keys']).optional().describe("Names datasets' rows by key, and leaves them out."),
});
const { success, saved, found, generated, dataset, version } = replies;

const op = (
  id: string,
  summary: string,
  reply: Operation['reply'],
  body?: Operation['body'],
  query?: z.ZodObject,
): Operation => ({ id, summary, reply, body, query });
const read = (id: string, summary: string, reply: Operation['reply'], query: z.ZodObject) =>
  op(id, summary, reply, undefined, query);

const asking = requests.userRequest.extend(requests.standardRequest.shape);
const generating = (config: z.ZodRawShape) =>
  z.union([asking.extend(config), asking.extend(requests.documentRequest.shape)]);
/** A route checks the project apart from the rest, to name the paths of its faults. */
const withProject = (request: z.ZodObject) => request.extend({ project });
const exporting = z.union([project, withProject(exportRequest)]);

/** Each route by group, then by method and path. A test keeps this in step with the router. */
export const OPERATIONS: Record<string, Record<string, Operation>> = {
  Generating: {
    'post /generate-form': op(
      'generateForm',
      'Make a form',
      generated,
      generating({ formConfig: formConfigSchema }),
    ),
    'post /generate-dashboard': op(
      'generateDashboard',
      'Make a dashboard',
      generated,
      generating({ dashboardConfig: dashboardConfigSchema }),
    ),
    'post /generate-chart': op(
      'generateChart',
      'Make a chart',
      generated,
      generating({ chartConfig: chartConfigSchema }),
    ),
    'post /ai/generate': op(
      'generateFromText',
      'Make a view from a description',
      replies.planned,
      requests.planRequest.extend(requests.standardRequest.shape),
    ),
    'post /ai/suggest': op(
      'suggest',
      'Suggest how a description could go on',
      z.object({ suggestions: z.array(z.string()) }),
      requests.suggestRequest,
    ),
    'get /ai/templates': op('listTemplates', 'List the templates', replies.templates),
    'get /mcp-ui-example': read('getExample', 'Make an example form', generated, requests.standardRequest),
    'get /component-info/:id': op(
      'getComponent',
      'Look up something that was generated',
      replies.componentInfo,
    ),
    'post /store-data': op(
      'storeData',
      "Replace a user's blob, or add a submission",
      success,
      requests.storeRequest,
    ),
    'get /get-data/:userId': op('getData', "Read a user's blob and submissions", replies.userData),
  },
  Previews: {
    'post /preview/resource': op(
      'previewView',
      "Build a view's HTML",
      replies.page,
      requests.documentRequest.extend(requests.standardRequest.shape),
    ),
    'post /preview/call': op(
      'callTool',
      "Call one of a project's tools",
      replies.callOutcome,
      withProject(askingCallRequest),
    ),
    'post /preview/answer': op(
      'answerQuestion',
      'Answer the question of a waiting call',
      replies.callOutcome,
      answerRequest,
    ),
    'post /check': op(
      'checkProject',
      'Find what would break in a host',
      replies.report,
      withProject(checkRequest),
    ),
    'post /export': op(
      'exportProject',
      'Export a server, a bundle or one view',
      ['application/zip', FILE, 'text/html', 'application/json'],
      exporting,
    ),
    'post /export/preview': op('previewExport', "List an export's files", exportPreview, exporting),
  },
  Projects: {
    'get /projects': read('listProjects', 'List projects', replies.projects, z.object({ deleted: flag })),
    'post /projects': op('createProject', 'Save a new project', saved, project, rows),
    'post /projects/import': op(
      'importProject',
      'Import a project file or an exported zip',
      saved.extend({ notes: z.array(z.string()) }),
      FILE,
      rows,
    ),
    'post /project-files': op(
      'readProjectFile',
      'Read a project file or an exported zip, and save no project',
      z.object({ project, notes: z.array(z.string()), datasets: z.array(dataset) }),
      FILE,
    ),
    'get /projects/:id': read('getProject', 'Read a project', saved, rows),
    'put /projects/:id': op(
      'saveProject',
      'Save over a revision',
      saved,
      withProject(requests.saveRequest),
      rows,
    ),
    'delete /projects/:id': read('deleteProject', 'Delete a project', success, z.object({ purge: flag })),
    'post /projects/:id/undelete': read('undeleteProject', 'Bring a deleted project back', saved, rows),
    'post /projects/:id/duplicate': read('duplicateProject', 'Copy a project', saved, rows),
    'get /projects/:id/versions': op(
      'listVersions',
      'List named versions',
      z.object({ versions: z.array(version) }),
    ),
    'post /projects/:id/versions': op('addVersion', 'Keep a named version', version, requests.versionRequest),
    'get /projects/:id/versions/:versionId': read(
      'getVersion',
      'Read a version',
      version.extend({ project }),
      rows,
    ),
    'delete /projects/:id/versions/:versionId': op('deleteVersion', 'Delete a version', success),
    'post /projects/:id/versions/:versionId/restore': op(
      'restoreVersion',
      'Restore a version',
      saved,
      requests.restoreRequest,
      rows,
    ),
    'get /projects/:id/collections': op('listCollections', 'List collections', replies.collections),
    'get /projects/:id/collections/:name.csv': op('downloadRecords', 'Download every record', 'text/csv'),
    'get /projects/:id/collections/:name': read(
      'listRecords',
      'Read a page of records',
      replies.records,
      requests.recordsQuery,
    ),
    'delete /projects/:id/collections/:name/:recordId': op('deleteRecord', 'Delete a record', success),
    'get /project.schema.json': op('getProjectSchema', 'The project format as JSON Schema', object),
  },
  Models: {
    'post /ai/turn': op(
      'takeTurn',
      'Have a model make or change a view',
      replies.edited,
      withProject(turnRequest),
    ),
    'post /ai/sent': op(
      'showPrompt',
      'What a turn would send',
      z.object({ system: z.string(), message: z.string() }),
      withProject(turnRequest),
    ),
    'get /ai/model': op('getModel', "The server's own model", replies.model),
    'post /ai/boot': op(
      'writeTools',
      'Have a model write tools from documentation',
      found,
      sources.bootRequest,
    ),
    'post /ai/mod': op(
      'changeTools',
      'Have a model change tools',
      replies.edited,
      withProject(sources.modRequest),
    ),
    'get /projects/:id/turns': op(
      'listTurns',
      "A project's prompts",
      z.object({ turns: z.array(turnSchema) }),
    ),
    'put /projects/:id/turns/:turnId': op(
      'keepTurn',
      'Keep or rate a turn',
      turnSchema,
      turnSchema.omit({ id: true }),
    ),
  },
  Sources: {
    'post /sources/status': op(
      'getStatuses',
      'Whether connections are allowed',
      z.object({ statuses: z.array(replies.status) }),
      sources.statusRequest,
    ),
    'post /sources/allow': op(
      'allowConnection',
      'Allow a connection',
      replies.status,
      sources.approvalRequest,
    ),
    'post /sources/server': op('readServer', "Find an MCP server's tools", found, sources.connectionRequest),
    'post /sources/resource': op(
      'readResource',
      "Read an MCP server's resource",
      z.object({ contents: z.array(object) }),
      sources.resourceRequest,
    ),
    'post /sources/openapi': op(
      'readOpenApi',
      'Make tools of an OpenAPI description',
      found,
      FILE,
      sources.descriptionQuery,
    ),
    'post /sources/request': op(
      'readRequest',
      'Make a tool of a URL or a curl line',
      found,
      sources.lineRequest,
    ),
  },
  Datasets: {
    'post /datasets': op('importDataset', 'Read a file of rows', dataset, FILE, requests.importQuery),
    'get /datasets/:key': op('getDataset', 'Describe stored rows', dataset),
    'get /datasets/:key/sample': op(
      'sampleDataset',
      'Rows from all over a table',
      z.object({ key: z.string(), rows: z.array(object) }),
    ),
    'post /datasets/:key/reread': op(
      'rereadDataset',
      'Read the file again in another way',
      dataset,
      tableOptions,
    ),
  },
  Access: {
    'get /health': op('getHealth', 'Counts and limits', replies.health),
    'get /openapi.json': op('getOpenApi', 'This description', object),
    'get /session': op('getSession', 'How the studio is run', replies.session),
    'post /session': op('signIn', 'Sign a browser in', success, signInRequest),
    'delete /session': op('signOut', 'Sign a browser out', success),
    'get /workspace': op('getWorkspace', "The workspace's key", workspaceRequest),
    'put /workspace': op(
      'openWorkspace',
      'Move a browser to another workspace',
      workspaceRequest,
      workspaceRequest,
    ),
    'get /projects/:id/key': op('getLiveKey', 'Whether a live endpoint has a key', replies.liveKey),
    'post /projects/:id/key': op('makeLiveKey', 'Make a new key, and revoke the last', replies.liveKey),
    'delete /projects/:id/key': op('revokeLiveKey', 'Revoke the key', replies.liveKey),
  },
};
