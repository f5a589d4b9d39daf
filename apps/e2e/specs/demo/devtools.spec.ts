import { atRest, button, FIRST } from '../../support/demo.js'
import { expect, stopClock, test } from '../../support/test.js'

test('the devtools are open, with a lane for each entry, resource and task', async ({
  demo,
  page,
}) => {
  await stopClock(page)
  await demo.open()
  await demo.star(FIRST).click()
  await expect(demo.starCount).toHaveText('1 starred')
  await atRest(demo.list)
  await demo.failNext()
  await button(demo.list, 'Refresh').click()
  await expect(demo.list.getByRole('alert')).toBeVisible()
  await page.clock.runFor(1000)

  const lane = (name: string): Promise<string> =>
    demo.devtools
      .getByRole('treeitem', { name: new RegExp(`^${name}\\b`) })
      .locator('i[data-status]')
      .evaluateAll((blocks) => blocks.map((block) => block.dataset.status).join(' '))
  await expect
    .poll(() => lane('books'))
    .toBe('loading success optimistic success refreshing failure')
  expect(await lane('stars')).toBe('loading success optimistic success')
  expect(await lane('readers')).toMatch(/loading success$/)
  expect([await lane('export'), await lane('add book')]).toEqual(['notAsked', 'notAsked'])
})
