import { expect, test } from '../../support/devtools.js'

test('the keyboard alone opens it, reads an entry, acts on it, resizes it and closes it', async ({
  page,
  panel,
}) => {
  async function press(...keys: string[]): Promise<void> {
    for (const key of keys) await page.keyboard.press(key)
  }
  const tabs = (count: number): string[] => Array.from({ length: count }, () => 'Tab')

  await page.evaluate(() => {
    app.cache.setData(app.book.at(1), 'One')
    app.cache.setData(app.book.at(2), { tags: ['sea'] })
    app.mount({})
  })
  await press('Tab', 'Tab', 'Enter')
  await expect(panel.button('Entries')).toBeFocused()

  await press(...tabs(9))
  await expect(panel.list).toBeFocused()
  await press('ArrowDown', 'ArrowLeft')
  await expect(panel.rows).toHaveCount(1)
  await press('ArrowRight', 'ArrowRight', 'ArrowDown')
  await expect(panel.list.getByRole('treeitem', { selected: true })).toContainText('book 2')

  await press('Tab', 'Tab', 'Enter')
  await expect(panel.row('book 2')).toContainText('refreshing')
  await press(...tabs(6), 'End', 'Enter')
  await expect(panel.fields.last()).toHaveText('0: "sea"')

  const height = async (): Promise<number> => (await panel.region.boundingBox())!.height
  const before = await height()
  await press('Tab', 'Tab', 'ArrowUp')
  await expect.poll(height).toBe(before + 40)

  await press('Escape')
  await expect(panel.launcher).toBeFocused()
})

test('it takes no focus, no keys and no styles from the page', async ({ page, panel }) => {
  await page.getByRole('button', { name: 'Outside' }).focus()
  const keys = await page.evaluateHandle(() => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync('* { text-transform: uppercase; font-size: 40px; margin: 9px }')
    document.adoptedStyleSheets = [sheet]
    const heard: string[] = []
    document.addEventListener('keydown', ({ key }) => heard.push(key))
    app.mount()
    return heard
  })
  await expect(panel.region).toHaveCSS('text-transform', 'none')
  await expect(panel.region).toHaveCSS('font-size', '12.5px')
  await expect(page.getByRole('button', { name: 'Outside' })).toBeFocused()

  await panel.region.getByLabel('Filter').pressSequentially('/j')
  await page.keyboard.press('Escape')
  await expect(panel.region.getByLabel('Filter')).toHaveValue('')
  expect(await keys.jsonValue()).toEqual([])
})

test('it follows the colour scheme', async ({ page, panel }) => {
  await page.evaluate(() => app.mount())
  await expect(panel.region).toHaveCSS('background-color', 'rgb(255, 254, 251)')
  await page.emulateMedia({ colorScheme: 'dark' })
  await expect(panel.region).toHaveCSS('background-color', 'rgb(19, 35, 41)')
})

test('on a phone every button is in reach, and so is the end of the page', async ({
  page,
  panel,
}) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await page.evaluate(() => {
    document.querySelector('main')!.style.paddingTop = '2000px'
    app.cache.setData(app.book.at('long '.repeat(99)), 'long '.repeat(99))
    app.mount()
  })
  await panel.row('book').click()
  await expect(panel.details).toBeVisible()
  for (const button of await panel.region.getByRole('button').all()) {
    await expect(button).toBeInViewport({ ratio: 1 })
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)

  await page.evaluate(() => scrollTo(0, 9999))
  const end = (await page.getByRole('button', { name: 'Outside' }).boundingBox())!
  expect(end.y + end.height).toBeLessThanOrEqual((await panel.region.boundingBox())!.y)
})

test('given a container, it fills that', async ({ page, panel }) => {
  await page.evaluate(() => {
    const container = document.body.appendChild(document.createElement('aside'))
    container.style.cssText = 'width: 500px; height: 300px'
    app.mount({ open: true, container })
  })
  expect(await panel.region.boundingBox()).toEqual(await page.locator('aside').boundingBox())
})
