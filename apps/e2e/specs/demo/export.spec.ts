import { json } from 'node:stream/consumers'
import { button } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test('an export shows its progress, can be cancelled, and runs again', async ({ demo, page }) => {
  const panel = page.getByRole('region', { name: 'Export' })
  const ratio = (): Promise<number> =>
    panel.getByRole('progressbar').evaluate((bar: HTMLProgressElement) => bar.position)
  await demo.open()

  // A route cannot hold half a body. At this latency the server spreads it over 23 seconds.
  await demo.slide('Latency', 3000)
  const next = await demo.hold('**/api/export')
  await button(panel, 'Export').click()
  const slow = await next()
  expect(await ratio()).toBe(0)
  await slow.continue()
  await expect.poll(ratio, { intervals: [100] }).toBeGreaterThan(0)
  expect(await ratio()).toBeLessThan(1)
  await button(panel, 'Cancel').click()
  await expect.poll(() => slow.request().failure()?.errorText).toBe('net::ERR_ABORTED')
  await expect(panel.getByRole('progressbar')).toHaveCount(0)

  await demo.slide('Latency', 0)
  const download = page.waitForEvent('download')
  await button(panel, 'Export').click()
  await (await next()).continue()
  await expect(panel.getByRole('status')).toHaveText('Exported 313 books.')
  expect(await json(await (await download).createReadStream())).toHaveLength(313)
})
