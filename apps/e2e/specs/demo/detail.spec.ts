import { button, FIRST, SECOND } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test.beforeEach(({ demo }) => demo.open())

test('the author loads from the book, and the two show together', async ({ demo }) => {
  await expect(demo.detail).toContainText('Pick a book')
  const nextBook = await demo.hold('**/api/books/*')
  const nextAuthor = await demo.hold('**/api/authors/*')
  await demo.titles.getByText(FIRST).click()
  await demo.expectLane('book', 'notAsked loading')
  await demo.expectLane('author', 'notAsked')

  await (await nextBook()).continue()
  const author = await nextAuthor()
  await expect(demo.detail).toContainText('Loading…')
  await author.continue()
  await expect(demo.detail.getByRole('article')).toContainText(FIRST)
  await expect(demo.detail.getByRole('article')).toContainText('Marram Saltwhistle')

  await demo.titles.getByText(SECOND).click()
  await expect(demo.detail.getByRole('article')).toHaveCount(0)
  await demo.expectLane('author', 'notAsked loading success notAsked')
})

test('a failed book can be tried again, and stays through a failed refresh', async ({ demo }) => {
  await demo.failNext()
  await demo.titles.getByText(FIRST).click()
  await button(demo.detail, 'Try again').click()
  await expect(demo.detail.getByRole('article')).toContainText(FIRST)
  await demo.expectLane('book', 'notAsked loading failure loading success')

  await demo.failNext()
  await button(demo.detail, 'Refresh').click()
  await expect(demo.detail.getByRole('alert')).toHaveText('The server answered 503.')
  await expect(demo.detail.getByRole('article')).toContainText(FIRST)
})

test('markup in a title, a note or a message shows as text', async ({ demo, page }) => {
  const markup = '<img src=x onerror=alert(1)>'
  await demo.search.fill('<img')
  await expect(demo.titles).toHaveText([markup])
  await demo.pick(markup)
  await demo.detail.getByLabel('New note').fill(markup)
  await button(demo.detail, 'Add note').click()
  await expect(demo.detail.getByRole('listitem')).toHaveText(`${markup} saved`)
  await demo.failNext()
  await demo.star(markup).click()
  await expect(page.getByRole('alert')).toContainText(markup)
  await expect(page.locator('img, b')).toHaveCount(0)
})
