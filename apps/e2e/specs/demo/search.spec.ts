import { atRest, button, FIRST } from '../../support/demo.js'
import { expect, stopClock, test } from '../../support/test.js'

test('a page stays, dimmed, until the next one arrives', async ({ demo }) => {
  const next = await demo.hold('**/api/books?*')
  const opened = demo.open()
  await expect(demo.list.getByText('Loading…')).toBeVisible()
  await (await next()).continue()
  await opened
  await expect(button(demo.list, 'Previous')).toBeDisabled()

  await button(demo.list, 'Next').click()
  const secondPage = await next()
  await expect(demo.list.locator('.stale')).toContainText(FIRST)
  await secondPage.continue()
  await expect(demo.list.getByRole('status')).toHaveText('Page 2 of 45')
  await expect(demo.list).not.toContainText(FIRST)
  await expect(demo.list.locator('.stale')).toHaveCount(0)
  await demo.expectLane('books', 'loading success refreshing success')

  await demo.search.fill('comets')
  await (await next()).continue()
  await expect(demo.list.getByRole('status')).toHaveText('Page 1 of 2')
})

test('the latest search wins, and the one before it is aborted', async ({ demo }) => {
  await demo.open()
  const next = await demo.hold('**/api/books?query=comets*')
  await demo.search.fill('comets')
  const older = await next()
  await demo.search.fill('herons')
  await expect(demo.titles).toHaveText(Array(7).fill(/Herons/))

  await older.continue()
  await expect.poll(() => older.request().failure()?.errorText).toBe('net::ERR_ABORTED')
  await expect(demo.titles).toHaveText(Array(7).fill(/Herons/))
  await demo.expectLane('books', 'loading success refreshing success')
})

test('typing turns the list busy at once, and asks only when it rests', async ({ demo, page }) => {
  await stopClock(page)
  await demo.open()
  const sent = demo.requests('GET', '/api/books')
  for (const key of 'zzz') {
    await demo.search.press(key)
    await expect(demo.list).toHaveAttribute('aria-busy', 'true')
    await page.clock.runFor(240)
  }
  await page.clock.runFor(20)
  await expect(demo.list.getByText('No book matches.')).toBeVisible()
  expect(sent.map((url) => url.searchParams.get('query'))).toEqual(['zzz'])
})

test('the books stay through a refresh, its failure and another try', async ({ demo }) => {
  await demo.open()
  await demo.failNext()
  await button(demo.list, 'Refresh').click()
  await expect(demo.list.getByRole('alert')).toHaveText('The server answered 503.')
  await expect(demo.titles).toHaveCount(7)
  await expect(demo.network.getByRole('button', { pressed: false })).toBeVisible()

  const next = await demo.hold('**/api/books?*')
  await button(demo.list, 'Try again').click()
  await expect(button(demo.list, 'Trying…')).toBeVisible()
  await expect(demo.titles).toHaveCount(7)
  await (await next()).continue()
  await atRest(demo.list)
  await expect(demo.list.getByRole('alert')).toHaveCount(0)
  await demo.expectLane('books', 'loading success refreshing failure refreshing success')
})
