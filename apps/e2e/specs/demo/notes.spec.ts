import { atRest, FIRST } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test.beforeEach(async ({ demo }) => {
  await demo.open()
  await demo.pick(FIRST)
  await demo.requests()
})

test('a note shows at once, and the reply replaces it with no load', async ({ demo }) => {
  const next = await demo.hold('**/notes')
  await demo.addNote('Damp')
  await expect(demo.notes).toHaveText(['Damp saving…'])
  await (await next()).continue()
  await expect(demo.notes).toHaveText(['Damp saved'])
  expect(await demo.requests()).toEqual(['POST /books/1/notes'])
})

test('the first of two quick notes fails, and goes back alone', async ({ demo, page }) => {
  const next = await demo.hold('**/notes')
  await demo.failNext()
  await demo.addNote('Lost')
  await demo.addNote('Kept')
  await expect(demo.notes).toHaveText(['Lost saving…', 'Kept saving…'])

  await (await next()).continue()
  await expect(page.getByRole('alert')).toContainText('The note “Lost” was not saved.')
  await expect(demo.notes).toHaveText(['Kept saving…'])
  await (await next()).continue()
  await atRest(demo.detail)
  await expect(demo.notes).toHaveText(['Kept saved'])
})
