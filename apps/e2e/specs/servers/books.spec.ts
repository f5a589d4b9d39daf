import { test } from '../../support/servers.js'
import { expect } from '../../support/test.js'

const HOSTILE = '</script><img src=x onerror=alert(1)>'

test('a rendered detail costs one request, with the record in the header too', async ({
  app,
  page,
}) => {
  await app.open('/books/1')
  await expect(page.getByRole('heading')).toHaveText('Emma')
  await expect(page.getByRole('banner')).toContainText(`${app.visitor} reads Emma`)
  expect(await app.requests()).toEqual(['GET /api/books/1'])
})

test('the server’s page holds the data, in the header too', async ({ app, page, origin }) => {
  const html = await (await page.request.get(`${origin}/books/2`)).text()
  expect(html).toContain(`${app.visitor} reads Persuasion`)
  expect(html).toMatch(/<h1>Persuasion<\/h1>/)
})

test('list, detail, back costs two requests, and the next book one more', async ({ app, page }) => {
  await app.open('/')
  await page.getByRole('link', { name: 'Emma' }).click()
  await expect(page.getByRole('heading')).toHaveText('Emma')
  await page.goBack()
  await expect(page.getByRole('listitem')).toHaveCount(3)
  expect(await app.requests()).toEqual(['GET /api/books', 'GET /api/books/1'])
  await page.goForward()
  await page.getByRole('link', { name: 'Next' }).click()
  await expect(page.getByRole('heading')).toHaveText('Persuasion')
  expect((await app.requests()).slice(2)).toEqual(['GET /api/books/2'])
})

test('a 404 hydrates as it was rendered, with no stack and no second request', async ({
  app,
  page,
}) => {
  await app.open('/books/9')
  await expect(page.getByRole('alert')).toContainText('404')
  expect(await page.content()).not.toMatch(/\bat .*\.m?js:\d/)
  expect(await app.requests()).toEqual(['GET /api/books/9'])
})

test('a page that hydrates a minute late matches, and then refreshes', async ({ app, page }) => {
  await page.clock.setSystemTime(Date.now() + 60_000)
  await app.open('/books/1')
  await expect.poll(app.requests).toEqual(['GET /api/books/1', 'GET /api/books/1'])
  await expect(page.getByRole('article')).toHaveAttribute('aria-busy', 'false')
})

test('data that holds a closing script tag stays text', async ({ app, page }) => {
  await app.open('/books/3')
  await expect(page.getByRole('heading')).toHaveText(HOSTILE)
  await app.open('/')
  await expect(page.getByRole('listitem').last()).toHaveText(HOSTILE)
})

test('an open edit outlasts a refresh and a navigation', async ({ app, page, origin }) => {
  await app.open('/')
  await page.getByRole('link', { name: 'Emma' }).click()
  let reply!: () => void
  const held = new Promise<void>((resolve) => (reply = resolve))
  await page.route('**/api/books/1', async (route) => {
    if (route.request().method() === 'PUT') await held
    await route.continue()
  })
  await page.getByRole('button', { name: 'Star' }).click()
  await page.request.put(`${origin}/api/books/1`, { data: { title: 'Emma, revised' } })
  await page.getByRole('button', { name: 'Refresh' }).click()
  await expect(page.getByRole('banner')).toContainText('Emma ★')
  await page.getByRole('link', { name: 'All books' }).click()
  await expect(page.getByRole('listitem').first()).toHaveText('Emma ★')
  reply()
  await expect(page.getByRole('listitem').first()).toHaveText('Emma, revised ★')
})

test('fifty concurrent requests of two visitors never see each other’s data', async ({
  origin,
}) => {
  const visitors = Array.from({ length: 50 }, (_, at) => (at % 2 ? 'first-one' : 'second-one'))
  const seen = await Promise.all(
    visitors.map(async (visitor) => {
      const response = await fetch(`${origin}/books/1`, {
        headers: { cookie: `visitor=${visitor}` },
      })
      return [...new Set((await response.text()).match(/\w+-one\b/g))].join()
    }),
  )
  expect(seen).toEqual(visitors)
})

test('a form action shows its result', { tag: '@sveltekit' }, async ({ app, page }) => {
  await app.open('/books/1')
  await page.getByLabel('New title').fill('Sanditon')
  await page.getByRole('button', { name: 'Rename' }).click()
  await expect(page.getByRole('heading')).toHaveText('Sanditon')
  expect(await app.requests()).toEqual(['GET /api/books/1', 'PUT /api/books/1', 'GET /api/books/1'])
})

test(
  'nothing polls on the server after the response',
  { tag: '@nuxt' },
  async ({ app, page, origin }) => {
    expect(await (await page.request.get(`${origin}/live`)).text()).toContain('3 books')
    // Ten times the polls' interval.
    await page.waitForTimeout(500)
    expect(await app.requests()).toEqual(['GET /api/books'])
    await app.open('/live')
    await expect.poll(async () => (await app.requests()).length).toBeGreaterThan(4)
  },
)
