import type { Locator } from '@playwright/test'
import { atRest, button, FIRST, PAGE } from '../../support/demo.js'
import { expect, test } from '../../support/test.js'

test('the keyboard alone picks, stars and notes a book, and sets a fault', async ({
  demo,
  page,
}) => {
  async function tabTo(target: Locator): Promise<void> {
    for (let presses = 0; presses < 40; presses++) {
      await page.keyboard.press('Tab')
      if (await target.evaluate((element) => element === document.activeElement)) break
    }
    await expect(target).toBeFocused()
  }

  await demo.open()
  await tabTo(demo.list.locator('.book').first())
  await page.keyboard.press('Enter')
  await expect(demo.detail).toContainText(FIRST)
  await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  await atRest(demo.list)
  await expect(demo.star(FIRST)).toHaveAttribute('aria-pressed', 'true')
  await expect(demo.star(FIRST)).toBeFocused()

  await tabTo(demo.detail.getByLabel('New note'))
  // Tab went through the whole list, which did not grow ahead of it.
  await expect(demo.titles).toHaveCount(PAGE)
  await page.keyboard.type('Ok\n')
  await expect(demo.notes).toHaveText('Ok saved')

  await tabTo(demo.network.getByLabel('Jitter'))
  await page.keyboard.press('ArrowRight')
  await atRest(demo.network)
  expect(await (await page.request.get('/api/network')).json()).toMatchObject({ jitter: 50 })
})

test('on a phone, details come into view and nothing sticks out', async ({ demo, page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await demo.open()
  await demo.pick(FIRST)
  await expect(demo.detail.getByRole('heading', { name: FIRST })).toBeInViewport()
  await expect(demo.devtools).toBeHidden()
  await expect(button(page, 'Open the Tidemark devtools')).toBeInViewport()
  await demo.detail.getByLabel('New note').fill('m'.repeat(200))
  await button(demo.detail, 'Add note').click()
  await expect(demo.notes).toContainText('saved')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
})
