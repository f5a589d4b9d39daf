import { expect, test } from '../../support/devtools.js'

test('a row tells an entry’s input, status, age, freshness and watchers', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => app.mount())
  await expect(panel.region).toContainText('The cache is empty.')
  await page.evaluate(() => {
    app.show({ id: 7 })
    app.show({ id: 7 })
  })
  const cells = panel.rows.locator('.columns > :not(.track)')
  await expect(cells).toHaveText(['book { id: 7 }', 'loading', '', '', '2 watching'])

  await page.clock.setFixedTime(Date.now() + 10_000)
  await page.evaluate(() => app.answer(0, 'Tides'))
  await expect(cells).toHaveText(['book { id: 7 }', 'success', '0 s', 'fresh', '2 watching'])
  await panel.expectLane('book', 'loading success')

  await page.clock.setFixedTime((await page.evaluate(() => Date.now())) + 90_000)
  await expect(cells).toHaveText(['book { id: 7 }', 'success', '1 min', 'stale', '2 watching'])
  await panel.expectLane('book', 'success')
})

test('entries stand under their query, which folds, and the filter finds them', async ({
  page,
  panel,
}) => {
  await page.evaluate(async () => {
    const { cache, book, shelf } = app
    cache.setData(shelf.at('Poetry'), [])
    cache.setData(book.at(1), 'One')
    cache.setData(book.at(2), 'Two')
    void cache.load(book.at(3))
    await cache.invalidate(book.at(2))
    app.mount()
  })
  const labels = panel.rows.locator('.label')
  await expect(labels).toHaveText([
    'book 3 entries',
    'book 1',
    'book 2',
    'book 3',
    'shelf "Poetry"',
  ])
  await panel.rows.filter({ hasText: '3 entries' }).click()
  await expect(labels).toHaveText(['book 3 entries', 'shelf "Poetry"'])

  const filter = panel.region.getByLabel('Filter')
  await filter.fill('poet')
  await expect(labels).toHaveText(['shelf "Poetry"'])
  await filter.fill('2 STALE')
  await expect(labels).toHaveText(['book 2'])
  await filter.fill('nothing like it')
  await expect(panel.region).toContainText('Nothing matches the filter.')
  await filter.clear()
  await panel.button('loading 1').click()
  await expect(labels).toHaveText(['book 3'])
})

test('the chosen entry’s data and error open as a tree, which stays open through a change', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    app.cache.setData(app.book.at(1), { author: { name: 'Dunlin' } })
    app.mount()
  })
  await panel.row('book 1').click()
  await panel.fields.getByText('author:', { exact: true }).click()
  await expect(panel.fields.last()).toHaveText('name: "Dunlin"')

  await panel.button('Refresh').click()
  await page.evaluate(() => app.server.reject(0, new Error('Offline', { cause: { code: 7 } })))
  await panel.fields.getByText('Error: Offline').click()
  await expect(panel.data).toContainText('cause: { code: 7 }')
  await expect(panel.transitions.first()).toContainText('failureError: Offline')
  await panel.data.press('End')
  await expect(panel.fields.last()).toHaveText('name: "Dunlin"')
})

test('every load says why it began', async ({ page, panel }) => {
  let requests = 0
  async function expectCause(words: string): Promise<void> {
    await expect(panel.transitions.first().locator('.reason')).toHaveText(words)
    await page.evaluate((index) => app.answer(index, index), requests++)
    await expect(panel.transitions.first()).toContainText('success')
  }

  const leave = await page.evaluateHandle(() => (app.mount(), app.show(1)))
  await panel.row('book 1').click()
  await expectCause('a first watcher')

  await leave.evaluate((stop) => stop())
  await page.clock.fastForward(6_000)
  await page.evaluate(() => {
    const { pollEvery, refreshOnFocus, refreshOnReconnect } = app.core
    app.show(1, [pollEvery(600_000), refreshOnFocus({ minAge: 0 }), refreshOnReconnect()])
  })
  await expectCause('stale when watched')

  await page.evaluate(() => void app.cache.invalidate(app.book))
  await expectCause('an invalidation')
  await page.evaluate(() => app.cache.mutate({ send: () => {}, invalidate: [app.book] }))
  await expectCause('a write')
  await page.clock.fastForward(600_000)
  await expectCause('a poll')
  await page.evaluate(() => dispatchEvent(new Event('focus')))
  await expectCause('the window got focus')
  await page.evaluate(() => dispatchEvent(new Event('online')))
  await expectCause('the network came back')
  await page.evaluate(() => void app.cache.load(app.book.at(1), { freshFor: 0 }))
  await expectCause('a call')
  await page.evaluate(() => app.cache.clear())
  await expectCause('it was cleared')
})

test('the buttons refresh, invalidate and clear the chosen entry alone', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    const lasting = app.core.defineQuery('book', app.server, { freshFor: Infinity })
    app.cache.setData(lasting.at(1), 'One')
    app.cache.setData(lasting.at(2), 'Two')
    app.mount()
  })
  await panel.row('book 1').click()
  await panel.button('Refresh').click()
  await page.evaluate(() => app.answer(0, 'Newer'))
  await expect(panel.data).toContainText('data: "Newer"')

  await panel.button('Invalidate').click()
  await expect(panel.row('book 1')).toContainText('stale')
  await expect(panel.row('book 2')).toContainText('fresh')

  await panel.button('Clear').click()
  await expect(panel.rows).toHaveText([/^book 2/])
  await expect(panel.list).toBeFocused()
  expect(await page.evaluate(() => app.server.calls.map(({ input }) => input))).toEqual([1])
})

test('a hold shows in the app until it is released, or the panel is removed', async ({
  page,
  panel,
}) => {
  const screen = page.locator('output')
  await page.evaluate(() => (app.mount(), app.show(1), app.answer(0, 'Tides')))
  await panel.row('book 1').click()

  await panel.button('Hold loading').click()
  await expect(screen).toHaveText('loading')
  await expect(panel.row('book 1')).toContainText('held')
  await panel.button('Hold failure').click()
  await expect(screen).toHaveText('failure Held in a failure by the devtools')
  await expect(panel.button('Hold failure')).toHaveAttribute('aria-pressed', 'true')
  await panel.button('Hold failure').click()
  await expect(screen).toHaveText('success "Tides"')

  await panel.button('Hold loading').click()
  await expect(screen).toHaveText('loading')
  await page.evaluate(() => app.remove())
  await expect(screen).toHaveText('success "Tides"')
  await expect(page.locator('tidemark-devtools')).toHaveCount(0)
  expect(await page.evaluate(() => app.server.calls.length)).toBe(1)
})

test('a resource or task of any adapter joins with one line, which starts nothing', async ({
  page,
  panel,
}) => {
  const runAll = await page.evaluateHandle(() => {
    const { rxjs, signals, svelte, vue } = app.adapters
    const { trace } = app.devtools
    const upload = vue.useTask(() => 'sent', { use: [trace('vue')] })
    const resources = [
      app.core.createResource(() => 1, { use: [trace('core')] }),
      rxjs.resource(() => 1, { use: [trace('rxjs')] }),
      signals.resource(() => 1, { use: [trace('signals')] }),
      svelte.resource(() => 1, { use: [trace('svelte')] }),
    ]
    app.mount()
    return () => Promise.all([upload.run(), ...resources.map((one) => one.refresh())])
  })
  const names = ['core', 'rxjs', 'signals', 'svelte', 'vue']
  for (const name of names) await panel.expectLane(name, 'notAsked')
  await runAll.evaluate((run) => run())
  for (const name of names) await panel.expectLane(name, 'notAsked loading success')
  await panel.row('vue').click()
  await expect(panel.fields).toHaveText(['data: "sent"'])
})
