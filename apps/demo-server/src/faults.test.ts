import { expect, test } from 'vitest'
import { serve, visit } from '../test/serve.js'

test('"fail the next request" fails one request of one browser, and spares the poll', async () => {
  const { url } = await serve()
  const [{ request, status, get }, other] = [await visit(url), await visit(url)]
  await request('PATCH', '/network', { failNext: true })
  expect(await other.status('/books')).toBe(200)
  expect(await status('/readers')).toBe(200)
  expect([await status('/books'), await status('/books')]).toEqual([503, 200])
  expect(await get('/network')).toMatchObject({ failNext: false })
})

test('a write that is failed on purpose changes nothing', async () => {
  const { request, get } = await visit((await serve()).url)
  await request('PATCH', '/network', { failNext: true })
  expect((await request('PUT', '/books/1/star', { starred: true })).status).toBe(503)
  expect(await get('/books/1')).toMatchObject({ starred: false })
})

test('"lose the next reply" applies one write, and breaks off its answer', async () => {
  const { request, get } = await visit((await serve()).url)
  const star = async (id: number) =>
    (await request('PUT', `/books/${id}/star`, { starred: true })).json()
  await request('PATCH', '/network', { loseNextReply: true })
  expect(await get('/stars')).toEqual([])
  await expect(star(1)).rejects.toThrow('terminated')
  expect(await star(2)).toEqual({ starred: true })
  expect(await get('/stars')).toEqual([1, 2])
})

test('a failure rate of 100% fails everything but the panel that undoes it', async () => {
  const { request, status } = await visit((await serve()).url)
  await request('PATCH', '/network', { failureRate: 100 })
  const paths = ['/books', '/readers', '/export', '/network']
  expect(await Promise.all(paths.map(status))).toEqual([503, 503, 503, 200])
  await request('PATCH', '/network', { failureRate: 0 })
  expect(await status('/books')).toBe(200)
})

test('latency holds an answer back', async () => {
  const { request, status } = await visit((await serve()).url)
  await request('PATCH', '/network', { latency: 300 })
  const before = performance.now()
  await status('/books/1')
  // A lower bound only, which a slow machine cannot break.
  expect(performance.now() - before).toBeGreaterThan(250)
})

test('jitter lets a later request overtake an earlier one', async () => {
  const { request, status } = await visit((await serve()).url)
  await request('PATCH', '/network', { jitter: 1000 })
  const sent = Array.from({ length: 16 }, (_, index) => index + 1)
  const answered: number[] = []
  await Promise.all(sent.map((id) => status(`/books/${id}`).then(() => answered.push(id))))
  expect(answered).not.toEqual(sent)
})

test('the server outlives a client that leaves in the middle of an export', async () => {
  const { request, status } = await visit((await serve()).url)
  await request('PATCH', '/network', { latency: 150 })
  await (await request('GET', '/export')).body!.cancel()
  expect(await status('/books')).toBe(200)
})
