import { expect, test } from '../../support/devtools.js'

test('a write shows what it touches, what it waits for and how it ended', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    const { cache, book, shelf, sends } = app
    cache.setData(book.at(1), 0)
    app.mount()
    for (let n = 1; n <= 4; n++) {
      void cache.mutate({
        update(edit) {
          edit(book.at(1), () => n)
          if (n === 1) edit(shelf, (list) => list)
        },
        send: sends,
      })
    }
  })
  await panel.expectLane('book 1', 'success optimistic')
  await panel.button('Writes 4 open').click()
  const stages = panel.writes.locator('.status')
  await expect(stages).toHaveText(['waiting', 'waiting', 'waiting', 'sending'])
  await expect(panel.writes.nth(3).locator('.target')).toHaveText(['book 1', 'shelf (any)'])
  const first = await panel.writes.nth(3).locator('b').innerText()
  await expect(panel.writes.nth(2)).toContainText(`waits for ${first}`)

  await page.evaluate(async () => {
    const { sends, cache } = app
    await sends.resolve(0, { id: 1 })
    await (await sends.called(1)).reject(Object.assign(new Error('Taken'), { status: 409 }))
    const third = await sends.called(2)
    cache.clear()
    await third.reject(new TypeError('Failed to fetch'))
  })
  await expect(stages).toHaveText(['unsent', 'unsure', 'refused', 'saved'])
  await expect(panel.writes.nth(3)).toContainText('{ id: 1 }')
  await expect(panel.writes.nth(2)).toContainText(`waited for ${first}Error: Taken`)
  await expect(panel.writes.nth(1)).toContainText('TypeError: Failed to fetch')
  await expect(panel.button('Writes')).toBeVisible()
})

test('of a long queue, the write that holds up the rest is still listed', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    app.mount()
    for (let n = 0; n < 300; n++) {
      void app.cache.mutate({ update: (edit) => edit(app.book.at(1), () => n), send: app.sends })
    }
  })
  await panel.button('Writes 300 open').click()
  await expect(panel.writes).toHaveCount(101)
  await expect(panel.writes.last()).toContainText('sending')
  await expect(panel.region).toContainText('And 199 more.')
})
