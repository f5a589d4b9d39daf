import { atRest, button, FIRST, SECOND } from '../../support/demo.js'
import { film } from '../../support/film.js'
import { expect, stopClock, test } from '../../support/test.js'

const IN_LIST = `.books [aria-label="Star ${FIRST}"]`
const EVERYWHERE = [IN_LIST, '.detail .star', '.star-count']

test('one write stars the list, the details and the count together', async ({ demo, page }) => {
  await demo.open()
  await demo.pick(FIRST)
  await demo.requests()
  const frames = await film(page, ...EVERYWHERE)
  const next = await demo.hold('**/star')
  await demo.star(FIRST).click()
  await expect(demo.starCount).toHaveText('1 starred')
  await (await next()).continue()
  await demo.star(FIRST, demo.detail).click()
  await (await next()).continue()
  await atRest(demo.list)

  expect(await frames()).toEqual([
    'false false 0 starred',
    'true true 1 starred',
    'false false 0 starred',
  ])
  expect(await demo.requests()).toEqual(['PUT /books/1/star', 'PUT /books/1/star'])
})

test('the first of two quick stars fails, and goes back alone', async ({ demo, page }) => {
  await demo.open()
  await demo.pick(FIRST)
  const frames = await film(page, ...EVERYWHERE)
  const next = await demo.hold('**/star')
  await demo.failNext()
  await demo.star(FIRST).click()
  await demo.star(SECOND).click()
  await (await next()).continue()
  await expect(page.getByRole('alert')).toHaveText(
    `The star on “${FIRST}” was not saved. The server answered 503.`,
  )
  await (await next()).continue()
  await atRest(demo.list)

  await expect(demo.list.getByRole('button', { pressed: true })).toHaveAccessibleName(
    `Star ${SECOND}`,
  )
  expect(await frames()).toEqual([
    'false false 0 starred',
    'true true 1 starred',
    'true true 2 starred',
    'false false 1 starred',
  ])
})

test('a star whose reply is lost goes back, is checked, and returns', async ({ demo, page }) => {
  await demo.open()
  await demo.pick(FIRST)
  await demo.loseNextReply()
  await demo.requests()
  const frames = await film(page, IN_LIST)
  await demo.star(FIRST).click()
  await expect(page.getByRole('alert')).toHaveText(
    `The star on “${FIRST}” may not be saved. The connection broke.`,
  )

  await expect.poll(frames).toEqual(['false', 'true', 'false', 'true'])
  await expect(demo.star(FIRST, demo.detail)).toHaveAttribute('aria-pressed', 'true')
  await expect(demo.starCount).toHaveText('1 starred')
  await expect(demo.network.getByRole('button', { pressed: true })).toHaveCount(0)
  expect(await demo.requests()).toEqual([
    'GET /books/1',
    'GET /books?query=',
    'GET /stars',
    'PUT /books/1/star',
  ])
})

test('a star in flight while the search changes never flickers', async ({ demo, page }) => {
  await stopClock(page)
  await demo.open()
  await demo.requests()
  const frames = await film(page, IN_LIST)
  const next = await demo.hold('**/star')
  await demo.star(FIRST).click()
  await demo.search.fill('borrowed')
  await expect(demo.list.locator('.stale')).toBeVisible()
  await page.clock.runFor(900)
  expect(await demo.requests()).toEqual(['PUT /books/1/star'])

  await (await next()).continue()
  await expect(demo.list.getByRole('status')).toHaveText('12 of 13')
  await demo.search.clear()
  await expect(demo.list.getByRole('status')).toHaveText('12 of 313')
  expect(await frames()).toEqual(['false', 'true'])
  expect(await demo.requests()).toEqual(['GET /books?query=borrowed'])
})

test('a star shows in details that are still a placeholder', async ({ demo, page }) => {
  await demo.open()
  await demo.hold('**/api/books/1')
  await demo.titles.getByText(FIRST).click()
  await expect(demo.star(FIRST, demo.detail)).toBeVisible()
  const frames = await film(page, ...EVERYWHERE)
  await demo.star(FIRST, demo.detail).click()
  await expect(demo.starCount).toHaveText('1 starred')
  await atRest(demo.list)
  expect(await frames()).toEqual(['false false 0 starred', 'true true 1 starred'])
})

test('a star over a failed refresh leaves the error in sight', async ({ demo, page }) => {
  await demo.open()
  await demo.failNext()
  await button(demo.list, 'Refresh').click()
  await expect(button(demo.list, 'Try again')).toBeVisible()
  const frames = await film(page, IN_LIST, '[role=alert]')
  await demo.star(FIRST).click()
  await expect(demo.starCount).toHaveText('1 starred')
  await atRest(demo.list)
  expect(await frames()).toEqual([
    'false The server answered 503.',
    'true The server answered 503.',
  ])
})
