import { expect, it } from 'vitest';
import { bodiesOf, startApi } from '../testing/start-api.ts';

it('reports what is stored and the limits in force', async () => {
  const api = await startApi({ MCP_MAX_UI_COMPONENTS: '7', MCP_RATE_LIMIT_STORE_PER_MIN: '9' });
  await api.post('/api/generate-form', bodiesOf().form);
  for (const userId of 'aab') await api.post('/api/store-data', { userId, data: { kind: 'form-submit' } });

  expect((await api.get('/api/health')).body).toEqual({
    status: 'ok',
    mcp: {
      uiComponents: 1,
      userDataKeys: 2,
      submissions: 3,
      maxUiComponents: 7,
      maxUserDataKeys: 500,
      maxSubmissionsPerUser: 50,
      maxHtmlBytes: 786_432,
      rateLimitsPerMin: { generate: 45, store: 9, suggest: 60 },
    },
  });
});
