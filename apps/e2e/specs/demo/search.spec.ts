import { atRest, button, FIRST, PAGE, SECOND } from '../../support/demo.js'
import { expect, stopClock, test } from '../../support/test.js'

test('the books stay, dimmed, until the latest search answers', async ({ demo }) => {
  await demo.open()
  const next = await demo.hold('**/api/books?query=comets')
  await demo.search.fill('comets')
  const older = await next()
  await expect(demo.list.locator('.stale')).toContainText(FIRST)
  await demo.search.fill('herons')
  await expect(demo.titles).toHaveText(Array(PAGE).fill(/Herons/))
  await expect(demo.list.locator('.stale')).toHaveCount(0)

  await older.continue()
  await expect.poll(() => older.request().failure()?.errorText).toBe('net::ERR_ABORTED')
  await expect(demo.titles).toHaveText(Array(PAGE).fill(/Herons/))
})

test('typing asks only when it rests, and an earlier search is back at once', async ({
  demo,
  page,
}) => {
  await stopClock(page)
  await demo.open()
  expect(await demo.requests()).toEqual(['GET /books?query=', 'GET /stars'])
  for (const key of 'zzz') {
    await demo.search.press(key)
    await expect(demo.list).toHaveAttribute('aria-busy', 'true')
    await page.clock.runFor(240)
  }
  await page.clock.runFor(20)
  await expect(demo.list.getByText('No book matches.')).toBeVisible()

  await demo.search.clear()
  await expect(demo.titles).toHaveCount(PAGE)
  await atRest(demo.list)
  expect(await demo.requests()).toEqual(['GET /books?query=zzz'])
})

test('to a second search and back, then books A, B and A, costs five requests', async ({
  demo,
}) => {
  await demo.open()
  await demo.requests()
  await demo.search.fill('comets')
  await expect(demo.titles.first()).toContainText('Comets')
  await demo.search.clear()
  for (const title of [FIRST, SECOND, FIRST]) await demo.pick(title)
  expect(await demo.requests()).toEqual([
    'GET /authors/1',
    'GET /authors/8',
    'GET /books/1',
    'GET /books/2',
    'GET /books?query=comets',
  ])
})

test('the books stay through a refresh, its failure and another try', async ({ demo }) => {
  await demo.open()
  await demo.failNext()
  await button(demo.list, 'Refresh').click()
  await expect(demo.list.getByRole('alert')).toHaveText('The server answered 503.')
  await expect(demo.titles).toHaveCount(PAGE)
  await expect(demo.network.getByRole('button', { pressed: true })).toHaveCount(0)

  const next = await demo.hold('**/api/books?*')
  await button(demo.list, 'Try again').click()
  await expect(button(demo.list, 'Trying…')).toBeVisible()
  await expect(demo.titles).toHaveCount(PAGE)
  await (await next()).continue()
  await atRest(demo.list)
  await expect(demo.list.getByRole('alert')).toHaveCount(0)
})
