import { atRest, button, FIRST, PAGE, SECOND } from '../../support/demo.js'
import { inIndexedDb, inLocalStorage, inMemory } from '../../support/remains.js'
import { expect, test } from '../../support/test.js'

const NOTE = 'The key is under the anchor'
const STARRED = '"starred":true'

test.beforeEach(async ({ demo, page }) => {
  await demo.open()
  await demo.pick(FIRST)
  await demo.star(FIRST).click()
  await demo.addNote(NOTE)
  await expect.poll(() => inLocalStorage(page)).toContain(STARRED)
  await expect.poll(() => inIndexedDb(page)).toContain(NOTE)
})

test('after a reload, what was stored shows before any request ends', async ({ demo, page }) => {
  // An hour later, everything that was stored is stale.
  await page.clock.setSystemTime(Date.now() + 3_600_000)
  await page.request.put('/api/books/2/star', { data: { starred: true } })
  const next = await demo.hold(/\/api\/(books|stars|authors)/)
  await demo.requests()
  await demo.open()
  await expect(demo.titles).toHaveCount(PAGE)
  await expect(demo.starCount).toHaveText('1 starred')
  await demo.titles.getByText(FIRST).click()
  await expect(demo.notes).toHaveText([`${NOTE} saved`])

  for (let held = 0; held < 3; held++) await (await next()).continue()
  await expect(demo.starCount).toHaveText('2 starred')
  await expect(demo.star(SECOND)).toHaveAttribute('aria-pressed', 'true')
})

test('a second tab starts with no request, and a star in it reaches the first', async ({
  demo,
}) => {
  const other = await demo.openTab()
  await demo.requests()
  await other.star(SECOND).click()
  await expect(demo.star(SECOND)).toHaveAttribute('aria-pressed', 'true')
  await expect(demo.starCount).toHaveText('2 starred')
  expect(await demo.requests()).toEqual(['GET /books?query=', 'GET /stars'])
  expect(await other.requests()).toEqual(['PUT /books/2/star'])
})

test('signing out leaves nothing in memory, in storage or in another tab', async ({
  demo,
  page,
}) => {
  const other = await demo.openTab()
  await other.pick(FIRST)
  await expect(other.notes).toHaveText([`${NOTE} saved`])
  expect(await inMemory(other.page, NOTE)).toBeGreaterThan(0)

  // With every load held, only `clear` can take the old visitor away.
  const tabs = [demo, other]
  for (const tab of tabs) await tab.hold(/\/api\/(books|stars|authors)/)
  await button(page, 'Sign out').click()
  for (const tab of tabs) {
    await expect(tab.titles).toHaveCount(0)
    await expect(tab.detail.getByRole('article')).toHaveCount(0)
    await expect(tab.starCount).toHaveText('… starred')
    await expect.poll(() => inMemory(tab.page, NOTE)).toBe(0)
  }
  await expect.poll(() => inLocalStorage(page)).not.toContain(FIRST)
  await expect.poll(() => inIndexedDb(page)).not.toContain(FIRST)

  // A tab saves as it closes, which must bring nothing back.
  await other.page.close({ runBeforeUnload: true })
  await page.unrouteAll()
  await demo.open()
  await demo.pick(FIRST)
  await atRest(demo.list)
  await expect(demo.starCount).toHaveText('0 starred')
  await expect(demo.notes).toHaveCount(0)
})
