import type { Locator } from '@playwright/test'
import { button } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

async function fill(form: Locator): Promise<void> {
  await form.getByLabel('Title').fill('Knots for Eels')
  await form.getByLabel('Author').fill('Limpet Underkeel')
  await form.getByLabel('Year').fill('1999')
}

test.beforeEach(({ demo }) => demo.open())

test('a book submitted three times is sent once, then shows', async ({ demo, page }) => {
  const form = page.getByRole('form', { name: 'Add a book' })
  await demo.requests()
  const next = await demo.hold('**/api/books')
  await fill(form)
  // The button is only marked as disabled, so these all reach the task.
  await form.evaluate((element: HTMLFormElement) => {
    element.requestSubmit()
    element.requestSubmit()
  })
  await expect(button(form, 'Adding…')).toBeDisabled()
  await form.getByLabel('Year').press('Enter')
  await (await next()).continue()

  await expect(form.getByRole('status')).toHaveText('Added to the list.')
  await expect(form.getByLabel('Title')).toHaveValue('')
  await expect(demo.titles.first()).toHaveText('Knots for Eels')
  await expect(demo.detail).toContainText(/Limpet Underkeel\s*New to this list/)
  expect(await demo.requests()).toEqual([
    'GET /authors/31',
    'GET /books/314',
    'GET /books?query=',
    'POST /books',
  ])
})

test('field errors stand by their fields, and a fault apart', async ({
  demo,
  page,
  expectFailure,
}) => {
  const form = page.getByRole('form', { name: 'Add a book' })
  expectFailure(422)
  await form.getByLabel('Title').fill('Knots for Eels')
  await form.getByLabel('Year').fill('soon')
  await button(form, 'Add book').click()
  await expect(form.getByLabel('Author')).toHaveAccessibleDescription('Enter an author.')
  await expect(form.getByLabel('Year')).toHaveAccessibleDescription('Enter four digits.')
  await expect(form.getByLabel('Title')).toHaveAttribute('aria-invalid', 'false')
  await expect(form.getByRole('alert')).toHaveCount(0)

  await demo.failNext()
  await button(form, 'Add book').click()
  await expect(form.getByRole('alert')).toHaveText('The server answered 503.')
  await expect(form.locator('[aria-invalid=true]')).toHaveCount(0)
  await expect(form.getByLabel('Title')).toHaveValue('Knots for Eels')
})

test('a book whose reply is lost shows in the list all the same, once', async ({ demo, page }) => {
  const form = page.getByRole('form', { name: 'Add a book' })
  await demo.loseNextReply()
  await fill(form)
  await button(form, 'Add book').click()
  await expect(form.getByRole('alert')).toHaveText('The connection broke.')
  await expect(demo.titles.first()).toHaveText('Knots for Eels')
  await expect(demo.list.getByRole('status')).toHaveText('12 of 314')
})
