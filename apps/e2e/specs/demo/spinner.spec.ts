import { atRest, button, FIRST } from '../../support/demo.js'
import { film } from '../../support/film.js'
import { expect, stopClock, test } from '../../support/test.js'

test('a quick load shows no spinner, and a slow one shows it long enough', async ({
  demo,
  page,
}) => {
  await stopClock(page)
  await demo.open()
  await demo.pick(FIRST)
  for (const [part, url] of [
    [demo.list, '**/api/books?*'],
    [demo.detail, '**/api/books/1'],
  ] as const) {
    const frames = await film(page, '.spinner')
    const next = await demo.hold(url)
    await button(part, 'Refresh').click()
    const quick = await next()
    await page.clock.runFor(190)
    await quick.continue()
    await atRest(part)
    expect(await frames()).toEqual(['-'])

    await button(part, 'Refresh').click()
    const slow = await next()
    await page.clock.runFor(210)
    await Promise.all([
      slow.continue(),
      page.waitForEvent('requestfinished', (done) => done === slow.request()),
    ])
    await page.clock.runFor(380)
    await expect(part.getByRole('progressbar', { name: 'Loading' })).toBeVisible()
    await page.clock.runFor(20)
    await atRest(part)
    await expect(part.getByRole('progressbar')).toHaveCount(0)
  }
})
