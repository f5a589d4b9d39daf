import { atRest, button, FIRST, SECOND } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test.beforeEach(({ demo }) => demo.open())

test('the first of two quick stars fails, and rolls back alone', async ({ demo, page }) => {
  const starred = demo.list.getByRole('button', { pressed: true })
  const next = await demo.hold('**/star')
  await demo.failNext()
  await demo.star(FIRST).click()
  await demo.star(SECOND).click()
  await expect(starred).toHaveCount(2)

  await (await next()).continue()
  await expect(page.getByRole('alert')).toHaveText(
    `Could not save the star on “${FIRST}”. The server answered 503.`,
  )
  await expect(starred).toHaveAccessibleName(`Star ${SECOND}`)
  await (await next()).continue()
  await demo.expectLane('books', 'loading success optimistic success')
  await expect(starred).toHaveAccessibleName(`Star ${SECOND}`)

  await demo.open()
  await expect(starred).toHaveAccessibleName(`Star ${SECOND}`)
})

test('the first of two quick notes fails, and rolls back alone', async ({ demo, page }) => {
  const notes = demo.detail.getByRole('listitem')
  await demo.pick(FIRST)
  const next = await demo.hold('**/notes')
  await demo.failNext()
  for (const text of ['Lost', 'Kept']) {
    await demo.detail.getByLabel('New note').pressSequentially(`${text}\n`)
  }
  await expect(notes).toHaveText(['Lost saving…', 'Kept saving…'])

  await (await next()).continue()
  await expect(page.getByRole('alert')).toContainText('Could not save the note “Lost”.')
  await expect(notes).toHaveText(['Kept saving…'])
  await (await next()).continue()
  await expect(notes).toHaveText(['Kept saved'])

  await button(demo.detail, 'Refresh').click()
  await atRest(demo.detail)
  await expect(notes).toHaveText(['Kept saved'])
})

test('a star over a failed refresh leaves the error in sight', async ({ demo }) => {
  await demo.failNext()
  await button(demo.list, 'Refresh').click()
  await expect(button(demo.list, 'Try again')).toBeVisible()
  const next = await demo.hold('**/star')
  await demo.star(FIRST).click()
  await expect(demo.star(FIRST)).toHaveAttribute('aria-pressed', 'true')
  await expect(button(demo.list, 'Try again')).toBeVisible()
  await (await next()).continue()
  await demo.expectLane('books', 'loading success refreshing failure optimistic failure')
  await expect(demo.star(FIRST)).toHaveAttribute('aria-pressed', 'true')
})
