// Run by the benchmark, and not by the tests: it prints figures, and judges none.
import { expect, test } from '../support/devtools.js'

test('the panel, open on 10,000 entries with 100 changes a second', async ({ page, address }) => {
  await page.goto(address)
  await page.evaluate(() => {
    for (let id = 0; id < 10_000; id++) app.cache.setData(app.book.at(id), { id })
  })
  const longest = await page.evaluate(async () => {
    // A task that blocks the main thread delays this timer by as long.
    let [last, gap, id] = [performance.now(), 0, 0]
    const probe = setInterval(() => {
      gap = Math.max(gap, performance.now() - last)
      last = performance.now()
    })
    app.mount()
    const changes = setInterval(
      () => app.cache.setData(app.book.at((id += 97) % 10_000), { id }),
      10,
    )
    await new Promise((resolve) => setTimeout(resolve, 5_000))
    for (const timer of [probe, changes]) clearInterval(timer)
    return gap
  })
  await expect(page.getByRole('treeitem').first()).toContainText('10,000')
  console.log(`longest block: ${longest} ms`)
})
