import { expect, test } from '../../support/devtools.js'

test('looking watches nothing, loads nothing and keeps no entry alive', async ({ page, panel }) => {
  const data = await page.evaluateHandle(async () => {
    app.mount()
    const data = { title: 'Tides' }
    app.cache.setData(app.book.at(1), data)
    await app.cache.mutate({ update: (edit) => edit(app.book.at(1), () => data), send: () => data })
    await app.cache.invalidate()
    return new WeakRef(data)
  })
  await panel.row('book 1').click()
  await expect(panel.data).toContainText('title: "Tides"')
  await page.clock.fastForward('04:00')
  await expect(panel.row('book 1')).toContainText('4 min')
  expect(await page.evaluate(() => app.cache.entries())).toMatchObject([{ watchers: 0 }])

  await page.clock.fastForward('01:01')
  await expect(panel.region).toContainText('The cache is empty.')
  // Any call gives back the memory of what has expired.
  await page.evaluate(() => void app.cache.entries())
  await expect
    .poll(async () => (await page.requestGC(), data.evaluate((weak) => weak.deref())))
    .toBeUndefined()
  expect(await page.evaluate(() => app.server.calls.length)).toBe(0)
})

test('a trace keeps no data alive', async ({ page, panel }) => {
  await page.evaluate(async () => {
    await app.core.createTask(() => ({}), { use: [app.devtools.trace('upload')] }).run()
  })
  await page.requestGC()
  await page.evaluate(() => app.mount())
  await panel.row('upload').click()
  await expect(panel.details).toContainText('This resource or task is gone.')
  await panel.expectLane('upload', 'notAsked loading success')
})

test('closed, it is one button that never changes, and it still records', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => app.mount({}))
  await panel.launcher.click()
  await panel.button('Close the devtools').click()
  await expect(panel.region).toHaveCount(0)

  const changes = await page.locator('tidemark-devtools').evaluateHandle(({ shadowRoot }) => {
    const seen: string[] = []
    const everything = { subtree: true, childList: true, attributes: true, characterData: true }
    new MutationObserver(([first]) => seen.push(first!.type)).observe(shadowRoot!, everything)
    return seen
  })
  await page.evaluate(() => (app.show(1), app.answer(0, 'Tides')))
  await page.clock.runFor(2_000)
  expect(await changes.jsonValue()).toEqual([])

  await panel.launcher.click()
  await panel.expectLane('book 1', 'loading success')
  expect(await changes.jsonValue()).not.toEqual([])
})

test('removed, it leaves no timer, and nothing holds it', async ({ page, panel }) => {
  const left = await page.evaluateHandle(() => {
    const timers = new Set<unknown>()
    const [start, stop] = [window.setInterval.bind(window), window.clearInterval.bind(window)]
    Object.assign(window, {
      setInterval: (run: () => void, ms: number) => [...timers.add(start(run, ms))].at(-1),
      clearInterval: (id: number) => (timers.delete(id), stop(id)),
    })
    const remove = app.devtools.mountDevtools(app.cache, { open: true })
    const whileOpen = timers.size
    const host = new WeakRef(document.querySelector('tidemark-devtools')!)
    remove()
    remove()
    return { timers: [whileOpen, timers.size], host }
  })
  expect(await left.evaluate(({ timers }) => timers)).toEqual([1, 0])
  await expect
    .poll(async () => (await page.requestGC(), left.evaluate(({ host }) => !host.deref())))
    .toBe(true)
  await expect(panel.launcher).toHaveCount(0)
})

test('of 10,000 entries only those in sight are drawn, and the last can be reached', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    for (let id = 1; id <= 10_000; id++) app.cache.setData(app.book.at(id), id)
    app.mount()
  })
  await expect(panel.rows.first()).toHaveText('book 10,000 entries')
  await panel.list.press('End')
  await expect(panel.row('book 10000')).toBeInViewport()
  await expect(panel.data).toContainText('data: 10000')
  expect(await panel.rows.count()).toBeLessThan(30)

  await panel.region.getByLabel('Filter').fill('4321')
  await expect(panel.row('book 4321')).toBeInViewport()
})

test('an entry that changes without end keeps its last 50 transitions', async ({ page, panel }) => {
  await page.evaluate(async () => {
    app.mount()
    const quick = app.core.defineQuery('quick', () => 1, { freshFor: 0 })
    for (let n = 0; n < 500; n++) await app.cache.load(quick)
  })
  await panel.row('quick').click()
  await expect(panel.transitions).toHaveCount(50)
})
