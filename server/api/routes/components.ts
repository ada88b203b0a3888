import { standardRequest, userRequest } from '#shared/api/requests.ts';
import type { JsonObject } from '#shared/json.ts';
import { InputError, parseInput } from '#shared/project/input-error.ts';
import { VIEW_KINDS, type ViewDocument, type ViewKind } from '#shared/project/schema.ts';
import { draftOfKind } from '#shared/starters/config.ts';
import { formDraft } from '#shared/starters/drafts.ts';
import { ApiError } from '../api-error.ts';
import { documentOfDraft, generate } from '../generate.ts';
import { readFinishedDocument } from '../read-document.ts';
import type { Route } from '../router.ts';
import type { Services } from '../services.ts';

const EXAMPLE = formDraft(
  'Send feedback',
  [
    { name: 'email', label: 'Email', input: 'email', placeholder: 'name@example.com', required: true },
    { name: 'topic', label: 'Topic', input: 'select', options: ['Idea', 'Problem', 'Question'] },
    { name: 'message', label: 'Message', input: 'textarea', required: true },
  ],
  'Send',
);

/** The routes that make a resource from a config or a view, and the one that looks it up again. */
export function componentRoutes(services: Services): Route[] {
  const generateRoute = (kind: ViewKind): Route => ({
    method: 'post',
    path: `/generate-${kind}`,
    allowance: 'generate',
    answer({ body }) {
      const asked = { ...parseInput(userRequest, body), ...parseInput(standardRequest, body) };
      return generate(documentIn(body, kind), asked, services);
    },
  });

  return [
    ...VIEW_KINDS.map(generateRoute),
    {
      method: 'get',
      path: '/mcp-ui-example',
      allowance: 'studio',
      answer: ({ query }) =>
        generate(
          documentOfDraft(EXAMPLE),
          { userId: 'example', ...parseInput(standardRequest, query) },
          services,
        ),
    },
    {
      method: 'get',
      path: '/component-info/:id',
      allowance: 'studio',
      async answer({ params }) {
        const info = await services.components.get(String(params.id));
        if (info) return { info };
        throw new ApiError({
          error: `No component has the id "${params.id}".`,
          code: 'NOT_FOUND',
          hint: 'Use the structured.id of a recent reply. Older components are evicted, so generate it again.',
        });
      },
    },
  ];
}

function documentIn(body: JsonObject, kind: ViewKind): ViewDocument {
  const isWholeView = body.view !== undefined && body[`${kind}Config`] === undefined;
  if (!isWholeView) return documentOfDraft(draftOfKind(kind, body));

  const document = readFinishedDocument(body);
  const sent = document.view.kind;
  if (sent === kind) return document;
  const message = `Expected "${kind}". Send a ${sent} to /api/generate-${sent}`;
  throw new InputError([{ path: 'view.kind', message }]);
}
