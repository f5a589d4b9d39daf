import { PAGE } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test('the landing page leads to five apps that load books, and each leads back', async ({
  page,
}) => {
  await page.request.patch('/api/network', { data: { latency: 0, jitter: 0 } })
  await page.goto('/')
  for (const name of ['React', 'Vue', 'Svelte', 'Signals', 'RxJS']) {
    await page.getByRole('link', { name }).click()
    await expect(page).toHaveTitle(`Reading list · Tidemark with ${name}`)
    await expect(page.locator('.book')).toHaveCount(PAGE)
    await page.getByRole('link', { name: 'Tidemark' }).click()
  }
  await expect(page.getByRole('heading', { level: 1 })).toContainText('data that arrives later')
})
