import { test as base, expect, type Page } from '@playwright/test'
import { Demo } from './demo.js'

export { expect }

interface Fixtures {
  /** Lets Chromium log this status of the API, or a lost reply, which the test is about to cause. */
  expectFailure: (failure: number | 'lost reply') => void
  demo: Demo
}

/** Playwright's `test`, where any console error, page error or dialog is a failure. */
export const test = base.extend<Fixtures>({
  expectFailure: [
    async ({ context }, use) => {
      const errors: string[] = []
      const expected: string[] = []
      context.on('weberror', (thrown) => errors.push(String(thrown.error())))
      context.on('dialog', (dialog) => {
        errors.push(`A dialog opened: ${dialog.message()}`)
        return dialog.dismiss()
      })
      context.on('console', (message) => {
        const [text, { url }] = [message.text(), message.location()]
        const asked = url.includes('/api/') && expected.some((line) => text.startsWith(line))
        if (message.type() === 'error' && !asked) errors.push(`${text} (${url})`)
      })
      await use((failure) => {
        const reason =
          failure === 'lost reply'
            ? 'net::ERR_INCOMPLETE_CHUNKED_ENCODING'
            : `the server responded with a status of ${failure} `
        expected.push(`Failed to load resource: ${reason}`)
      })
      expect(errors, 'errors in the browser').toEqual([])
    },
    { auto: true },
  ],

  demo: async ({ page, expectFailure }, use, { project }) => {
    await page.request.patch('/api/network', { data: { latency: 0, jitter: 0 } })
    // Playwright stops intercepting as a page's last route ends, and can lose a request that starts then.
    await page.route('**/never-asked', (route) => route.abort())
    await use(new Demo(page, `/${project.name}/`, expectFailure))
  },
})

/** Stops the clock of pages opened from now on. Only `page.clock.runFor` moves it. */
export async function stopClock(page: Page): Promise<void> {
  await page.clock.install({ time: 0 })
  await page.clock.pauseAt(3_600_000)
}
