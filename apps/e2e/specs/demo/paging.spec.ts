import type { BookRow } from '@tidemark/demo-shared'
import { atRest, button, PAGE } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test.beforeEach(({ demo }) => demo.open())

test('five pages, a star, a failed page and a refresh lose no row and no place', async ({
  demo,
  page,
}) => {
  const all: BookRow[] = await (await page.request.get('/api/export')).json()
  const titles = all.map(({ title }) => title)
  const position = (): Promise<number> => demo.results.evaluate((list) => list.scrollTop)
  const expectPages = (pages: number): Promise<void> =>
    expect(demo.titles).toHaveText(titles.slice(0, pages * PAGE))

  for (const pages of [2, 3]) {
    const end = await demo.scrollToEnd()
    await expectPages(pages)
    expect(await position()).toBe(end)
  }

  const nextPage = await demo.hold('**/api/books?*', { times: 1 })
  await demo.scrollToEnd()
  const fourth = await nextPage()
  await expect(button(demo.list, 'Loading…')).toBeVisible()
  const star = demo.star(titles[3 * PAGE - 1]!)
  await star.click()
  await fourth.continue()
  await expectPages(4)
  await atRest(demo.list)
  await expect(star).toHaveAttribute('aria-pressed', 'true')

  await demo.failNext()
  const place = await demo.scrollToEnd()
  await expect(demo.list.getByRole('alert')).toHaveText('The server answered 503.')
  await expectPages(4)
  await button(demo.list, 'Try again').press('Enter')
  await expectPages(5)
  await expect(demo.list.getByRole('alert')).toHaveCount(0)

  await demo.requests()
  await button(demo.list, 'Refresh').click()
  await atRest(demo.list)
  await expectPages(5)
  await expect(star).toHaveAttribute('aria-pressed', 'true')
  expect(await position()).toBe(place)
  expect(await demo.requests()).toEqual(
    ['', '&after=12', '&after=24', '&after=36', '&after=48'].map(
      (cursor) => `GET /books?query=${cursor}`,
    ),
  )
})

test('the button asks once for a page, and not at all at the end', async ({ demo }) => {
  await demo.search.fill('comets')
  await expect(demo.list.getByRole('status')).toHaveText('12 of 13')
  await demo.requests()
  const next = await demo.hold('**/api/books?*')
  await button(demo.list, 'Load more').press('Enter')
  await button(demo.list, 'Loading…').press('Enter')
  await (await next()).continue()
  await expect(demo.list.getByRole('status')).toHaveText('13 of 13')

  await expect(button(demo.list, 'Load more')).toBeDisabled()
  await expect(button(demo.list, 'Load more')).toBeFocused()
  await demo.page.keyboard.press('Enter')
  await demo.scrollToEnd()
  expect(await demo.requests()).toEqual(['GET /books?query=comets&after=267'])

  await demo.search.clear()
  await expect(demo.titles.first()).toBeInViewport()
})
