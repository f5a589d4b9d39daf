import { expect, test } from '../../support/devtools.js'

const MARKUP = '<img src=x onerror=alert(1)>'

test('markup in a name, an input, data, an error or a reply stays text', async ({
  page,
  panel,
}) => {
  await page.evaluate(async (markup) => {
    app.mount()
    const entry = app.core.defineQuery(markup, app.server).at(markup)
    app.cache.setData(entry, { [markup]: markup })
    await app.cache.mutate({ update: (edit) => edit(entry, (data) => data), send: () => markup })
    void app.cache.load(entry, { freshFor: 0 })
    await (await app.server.called(0)).reject(new Error(markup))
  }, MARKUP)
  await panel.row(`${MARKUP} "${MARKUP}"`).click()
  await expect(panel.fields).toHaveText([
    `input: "${MARKUP}"`,
    `error: Error: ${MARKUP}`,
    `data: { ${MARKUP}: "${MARKUP}" }`,
    `${MARKUP}: "${MARKUP}"`,
  ])
  await expect(page.locator('img')).toHaveCount(0)
  await panel.button('Writes').click()
  await expect(panel.writes.locator('code')).toHaveText([`${MARKUP} "${MARKUP}"`, `"${MARKUP}"`])
  await expect(page.locator('img')).toHaveCount(0)
})

test('a cycle, a BigInt, a Map, a getter that throws and a dead proxy all show', async ({
  page,
  panel,
}) => {
  await page.evaluate(() => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    const data = {
      self: {},
      big: 2n ** 64n,
      map: new Map([['tide', 1]]),
      get broken(): never {
        throw new Error('Not today')
      },
      proxy,
    }
    data.self = data
    app.cache.setData(app.book.at(10n), data)
    app.mount()
  })
  await panel.row('book 10n').click()
  await expect(panel.fields).toContainText([
    'self: circular',
    'big: 18446744073709551616n',
    'map: Map(1) [["tide", 1]]',
    'broken: threw Error: Not today',
    'proxy: threw TypeError',
  ])
})

for (const [shape, last] of [
  ['text', '52,379 more'],
  ['list', '99,950 more'],
  ['record', '99,950 more'],
] as const) {
  test(`of a ${shape} of 10 MB only a page is drawn, and the next on request`, async ({
    page,
    panel,
  }) => {
    await page.evaluate((shape) => {
      const list = Array.from({ length: 100_000 }, (_, id) => ({ id, text: 'x'.repeat(100) }))
      const record = Object.fromEntries(list.map((item) => [`key ${item.id}`, item]))
      app.cache.setData(app.book.at(1), { text: 'x'.repeat(10 * 2 ** 20), list, record }[shape])
      app.mount()
    }, shape)
    await panel.row('book 1').click()
    await panel.data.press('End')
    await expect(panel.fields.last()).toHaveText(last)
    expect((await panel.region.innerHTML()).length).toBeLessThan(30_000)

    await panel.data.press('Enter')
    await panel.data.press('End')
    await expect(panel.fields.last()).toHaveText(/^(52,329|99,900) more$/)
  })
}
