import { atRest, button, FIRST, SECOND } from '../../support/demo.js'
import { expect, stopClock, test } from '../../support/test.js'

test('the row stands in for its book at once, and the author loads from it', async ({ demo }) => {
  const article = demo.detail.getByRole('article')
  await demo.open()
  await expect(demo.detail).toContainText('Pick a book')
  const nextBook = await demo.hold('**/api/books/*')
  const nextAuthor = await demo.hold('**/api/authors/*')
  await demo.titles.getByText(FIRST).click()
  await expect(article).toHaveText(new RegExp(`^\\s*${FIRST}\\s*Marram Saltwhistle\\s*$`))

  await (await nextBook()).continue()
  await expect(article).toContainText('A seasick cartographer')
  await expect(demo.detail).toHaveAttribute('aria-busy', 'true')
  await (await nextAuthor()).continue()
  await expect(article).toContainText('Writes from a disused lighthouse')
  await atRest(demo.detail)

  await demo.titles.getByText(SECOND).click()
  await expect(article).toHaveText(new RegExp(`^\\s*${SECOND}\\s*Dunlin Ebbwater\\s*$`))
})

test('resting on a row loads its details, and passing over one does not', async ({
  demo,
  page,
}) => {
  await stopClock(page)
  await demo.open()
  await demo.requests()
  await demo.titles.getByText(SECOND).hover()
  await demo.titles.getByText(FIRST).hover()
  await page.clock.runFor(150)
  expect(await demo.requests()).toEqual(['GET /authors/1', 'GET /books/1'])
  await demo.pick(FIRST)
  await expect(demo.detail).toContainText('Writes from a disused lighthouse')
  expect(await demo.requests()).toEqual([])
})

test('a failed book can be tried again, and stays through a failed refresh', async ({ demo }) => {
  await demo.open()
  // The book and its author leave together, and either could be the next request.
  const nextAuthor = await demo.hold('**/api/authors/*', { times: 1 })
  await demo.failNext()
  await demo.titles.getByText(FIRST).click()
  await expect(demo.detail.getByRole('alert')).toHaveText('The server answered 503.')
  await (await nextAuthor()).continue()
  await button(demo.detail, 'Try again').click()
  await expect(demo.detail).toContainText('A seasick cartographer')
  await atRest(demo.detail)

  await demo.failNext()
  await button(demo.detail, 'Refresh').click()
  await expect(demo.detail.getByRole('alert')).toHaveText('The server answered 503.')
  await expect(demo.detail).toContainText(/A seasick cartographer.*a disused lighthouse/s)
})

test('markup in a title, a note or a message shows as text', async ({ demo, page }) => {
  const markup = '<img src=x onerror=alert(1)>'
  await demo.open()
  await demo.search.fill('<img')
  await expect(demo.titles).toHaveText([markup])
  await demo.pick(markup)
  await demo.addNote(markup)
  await expect(demo.notes).toHaveText(`${markup} saved`)
  await demo.failNext()
  await demo.star(markup).click()
  await expect(page.getByRole('alert')).toContainText(markup)
  await expect(page.locator('img, main b')).toHaveCount(0)
})
