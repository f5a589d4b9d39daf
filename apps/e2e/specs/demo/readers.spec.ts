import { expect, stopClock, test } from '../../support/test.js'

test('the count polls, shows each retry, and recovers', async ({ demo, page, expectFailure }) => {
  const readers = page.locator('.readers')
  await stopClock(page)
  await demo.open()
  await expect(readers).toHaveText(/^\s*\d+ readers online\s*$/)
  const next = await demo.hold('**/api/readers')

  // The answer is held until the clock stands again, so that each step makes just one try.
  async function tryOnce(): Promise<void> {
    await page.clock.runFor(4000)
    await (await next()).continue()
  }

  expectFailure(503)
  await demo.slide('Failure rate', 100)
  for (const attempt of [2, 3, 4]) {
    await tryOnce()
    await expect(readers).toHaveText(new RegExp(`\\d+ readers online\\s+attempt ${attempt}`))
  }
  await tryOnce()
  await expect(readers).toHaveText('Could not count the readers')

  await demo.slide('Failure rate', 0)
  await tryOnce()
  await expect(readers).toHaveText(/^\s*\d+ readers online\s*$/)
})
