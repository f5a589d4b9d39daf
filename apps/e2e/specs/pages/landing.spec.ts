import { expect, test } from '../../support/test.js'

test('the landing page leads to four apps that load books, and each leads back', async ({
  page,
}) => {
  await page.goto('/')
  for (const name of ['RxJS', 'Signals', 'Vue', 'Svelte']) {
    await page.getByRole('link', { name }).click()
    await expect(page).toHaveTitle(`Reading list · Tidemark with ${name}`)
    await expect(page.locator('.book')).toHaveCount(7)
    await page.getByRole('link', { name: 'Tidemark' }).click()
  }
  await expect(page.getByRole('heading', { level: 1 })).toContainText('data that arrives later')
})
