// One suite for both builds of the renderer: React as the studio mounts it, and our own DOM in the HTML resource.
import type { Page } from '@playwright/test';
import { expect, openTab, previews, test } from './support/test.ts';

const FORM =
  'form titled "Order" with name (required), email (required), quantity (number, optional), size dropdown (S, M) optional and notes (optional)';

async function show(page: Page, description: string) {
  const calls: unknown[] = [];
  page.on('request', (request) => {
    const body = request.url().endsWith('/api/preview/call') && request.postDataJSON();
    if (body?.caller === 'app') calls.push({ name: body.name, arguments: body.arguments });
  });
  await (await openTab(page, 'Prompt')).getByRole('textbox').fill(description);
  return calls;
}

for (const build of ['react', 'iframe'] as const) {
  test.describe(`the ${build} build`, () => {
    test('sends typed values on Enter, and leaves out blank optional fields', async ({ page }) => {
      const calls = await show(page, FORM);
      const view = previews(page)[build];
      await view.getByLabel('Name').fill('<b>Ünï</b> {{data.x}}');
      await view.getByLabel('Email').fill(' ops@example.com ');
      await view.getByLabel('Notes').fill('typed, then cleared');
      await view.getByLabel('Notes').clear();
      await view.getByLabel('Quantity').fill('0');
      await view.getByLabel('Quantity').press('Enter');

      await expect(view.getByRole('status')).toContainText('saved');
      expect(calls).toEqual([
        {
          name: 'submit_order',
          arguments: { name: '<b>Ünï</b> {{data.x}}', email: 'ops@example.com', quantity: 0 },
        },
      ]);
      await expect(view.getByLabel('Name')).toHaveValue('');
    });

    test('names each bad field, keeps what was typed, and calls nothing', async ({ page }) => {
      const calls = await show(page, FORM);
      const view = previews(page)[build];
      await view.getByLabel('Email').fill('nope');
      await view.getByLabel('Quantity').fill('12abc');
      await view.getByRole('button', { name: 'Submit' }).click();

      await expect(view.locator('[data-field="name"]').getByRole('alert')).toHaveText('Fill in this field.');
      await expect(view.locator('[data-field="email"]').getByRole('alert')).toContainText('email address');
      await expect(view.locator('[data-field="quantity"]').getByRole('alert')).toContainText(
        'Enter a number',
      );
      await expect(view.getByLabel('Name')).toBeFocused();
      await expect(view.getByLabel('Quantity')).toHaveValue('12abc');
      expect(calls).toEqual([]);
    });

    test('shows an error once a field is left, and takes Enter in a textarea as a new line', async ({
      page,
    }) => {
      const calls = await show(page, FORM);
      const view = previews(page)[build];
      await view.getByLabel('Email').fill('nope');
      await expect(view.getByRole('alert')).toHaveCount(0);
      await view.getByLabel('Notes').press('Enter');

      await expect(view.getByRole('alert')).toHaveCount(1);
      await expect(view.getByLabel('Notes')).toHaveValue('\n');
      expect(calls).toEqual([]);
    });

    test("calls the view's tool again on Refresh, and shows what it returns", async ({ page }) => {
      const calls = await show(page, 'dashboard titled "Shop" with orders 12');
      const view = previews(page)[build];
      await expect(view.getByText('12', { exact: true })).toBeVisible();

      // A result with no structuredContent, as some hosts deliver it.
      await page.route('**/api/preview/call', (route) =>
        route.fulfill({ json: { content: [{ type: 'text', text: '{"orders":4321}' }] } }),
      );
      await view.getByRole('button', { name: 'Refresh' }).click();
      await expect(view.getByText('4,321')).toBeVisible();
      expect(calls).toEqual([{ name: 'show_shop', arguments: {} }]);
    });
  });
}

test('both builds have the same content, at the same size, for every template', async ({ page, request }) => {
  const { templates } = await (await request.get('/api/ai/templates')).json();
  expect(templates.length).toBeGreaterThan(2);
  const { react, iframe } = previews(page);

  for (const { name } of templates) {
    const list = (await openTab(page, 'Prompt')).getByRole('list', { name: 'Templates' });
    await list.getByRole('button', { name: new RegExp(`^${name}`) }).click();
    await expect(react.getByRole('heading', { level: 1 })).toBeVisible();
    await expect(async () => {
      expect(await iframe.ariaSnapshot()).toBe(await react.ariaSnapshot());
      const heights = await Promise.all(
        [react, iframe].map(async (view) => (await view.boundingBox())?.height ?? 0),
      );
      expect(Math.abs(Number(heights[0]) - Number(heights[1]))).toBeLessThan(2);
    }).toPass({ timeout: 15_000 });
  }
});
