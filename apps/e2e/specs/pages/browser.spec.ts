import { fileURLToPath } from 'node:url'
import type { Locator, Page } from '@playwright/test'
import { preview, type PreviewServer } from 'vite'
import { expect, stopClock, test } from '../../support/test.js'

let fixture: PreviewServer

test.beforeAll(async () => {
  const root = fileURLToPath(new URL('../..', import.meta.url))
  fixture = await preview({ root, preview: { host: '127.0.0.1', port: 0 } })
})
test.afterAll(() => fixture.close())

test.beforeEach(async ({ page }) => {
  await stopClock(page)
  await page.goto(fixture.resolvedUrls!.local[0]!)
})

const loads = (page: Page, id: string): Locator => page.locator(`output#${id}`)

// Headless Chromium never hides a page, not even in a minimised window, so this one is simulated.
async function setVisibility(page: Page, state: DocumentVisibilityState): Promise<void> {
  await page.evaluate((value) => {
    Object.defineProperties(document, {
      visibilityState: { value, configurable: true },
      hidden: { value: value === 'hidden', configurable: true },
    })
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
  }, state)
}

test('refreshOnFocus refreshes when the window regains focus, once the data is old', async ({
  page,
}) => {
  // A visit to a frame makes the browser itself send `blur` and `focus` to the window.
  async function leaveAndReturn(): Promise<void> {
    await page.frameLocator('iframe').getByRole('button').click()
    await page.getByRole('heading').click()
  }

  await leaveAndReturn()
  await page.clock.runFor(5000)
  await expect(loads(page, 'focus')).toHaveText('1')
  await leaveAndReturn()
  await expect(loads(page, 'focus')).toHaveText('2')
})

test('refreshOnFocus refreshes when a hidden page shows again', async ({ page }) => {
  await page.clock.runFor(5000)
  await setVisibility(page, 'hidden')
  await expect(loads(page, 'focus')).toHaveText('1')
  await setVisibility(page, 'visible')
  await expect(loads(page, 'focus')).toHaveText('2')
})

test('refreshOnReconnect refreshes when the network comes back', async ({ page, context }) => {
  await context.setOffline(true)
  await expect.poll(() => page.evaluate(() => navigator.onLine)).toBe(false)
  await expect(loads(page, 'reconnect')).toHaveText('1')
  await context.setOffline(false)
  await expect(loads(page, 'reconnect')).toHaveText('2')
})

test('pollEvery rests while the page is hidden, and resumes', async ({ page }) => {
  await page.clock.runFor(1000)
  await expect(loads(page, 'poll')).toHaveText('2')
  await setVisibility(page, 'hidden')
  await page.clock.runFor(10_000)
  await expect(loads(page, 'poll')).toHaveText('2')
  await setVisibility(page, 'visible')
  await page.clock.runFor(999)
  await expect(loads(page, 'poll')).toHaveText('3')
  await page.clock.runFor(1000)
  await expect(loads(page, 'poll')).toHaveText('4')
})

test('KeepAlive pauses the poll of a component that it puts aside', async ({ page }) => {
  const shown = page.getByLabel('Show the component')
  await page.clock.runFor(1000)
  await expect(page.getByText('Kept alive: 2')).toBeVisible()
  await shown.uncheck()
  await page.clock.runFor(10_000)
  await expect(loads(page, 'keep-alive')).toHaveText('2')
  await shown.check()
  await expect(page.getByText('Kept alive: 2')).toBeVisible()
  // A poll counts from the last answer, so this one is overdue.
  await page.clock.runFor(1)
  await expect(page.getByText('Kept alive: 3')).toBeVisible()
})

test('core loads, polls and rolls back an edit inside a Web Worker', async ({ page }) => {
  await page.getByRole('button', { name: 'Start the worker' }).click()
  await expect(page.getByRole('listitem')).toHaveText([
    'loading',
    'success ebb',
    'refreshing ebb',
    'success ebb ebb',
    'optimistic ebb ebb flood',
    'success ebb ebb',
  ])
})
