// Each of these does nothing wrong but what its name says, and must fail for that.
import { test } from '../../support/test.js'

test.beforeEach(({ page }) => page.goto('/'))

test.fail('a console error fails a test', async ({ page }) => {
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => console.error('Leak'))])
})

test.fail('an unhandled rejection fails a test', async ({ page }) => {
  const reject = (): void => void Promise.reject(new Error('Leak'))
  await Promise.all([page.waitForEvent('pageerror'), page.evaluate(reject)])
})

test.fail('a status other than the expected one fails a test', async ({ page, expectFailure }) => {
  expectFailure(503)
  await Promise.all([page.waitForEvent('console'), page.evaluate(() => void fetch('/api/none'))])
})
