import type { BookRow } from '@tidemark/demo-shared'
import { expect, test } from 'vitest'
import { serve, visit } from '../test/serve.js'

const start = async () => visit((await serve()).url)
const draft = { title: 'Knots for Eels', author: 'Limpet Underkeel', year: '1999' }

test('the pages together hold every book once, as the export does', async () => {
  const { get } = await start()
  let page = await get('/books')
  const rows: BookRow[] = page.items
  while (page.next) {
    page = await get(`/books?after=${page.next}`)
    rows.push(...page.items)
  }
  expect(page.total).toBe(313)
  expect(new Set(rows.map((row) => row.title)).size).toBe(313)
  expect(await get('/export')).toEqual(rows)
})

test('a search matches every word, in the title or the author, in any case', async () => {
  const { get } = await start()
  expect(await get('/books?query=SALTWHISTLE+guide++borrowed')).toMatchObject({
    items: [{ title: 'A Field Guide to Borrowed Islands', authorName: 'Marram Saltwhistle' }],
  })
  expect(await get('/books?query=.*')).toEqual({ items: [], next: null, total: 0 })
})

test('a book that is added between two pages shifts neither', async () => {
  const { get, request } = await start()
  const second = `/books?after=${(await get('/books')).next}`
  const { items } = await get(second)
  await request('POST', '/books', draft)
  expect(await get(second)).toMatchObject({ items, total: 314 })
})

test('the export declares its length, so that a client can show progress', async () => {
  const response = await (await start()).request('GET', '/export')
  const { byteLength } = await response.arrayBuffer()
  expect(response.headers.get('content-length')).toBe(String(byteLength))
})

test('stars, notes and books are kept for the browser that wrote them, and no other', async () => {
  const { url } = await serve()
  const [writer, other] = [await visit(url), await visit(url)]
  await writer.request('PUT', '/books/2/star', { starred: true })
  await writer.request('POST', '/books/2/notes', { text: ' Damp. ' })
  const added = await (await writer.request('POST', '/books', draft)).json()

  expect(await writer.get('/books/2')).toMatchObject({ starred: true, notes: [{ text: 'Damp.' }] })
  expect(await writer.get('/stars')).toEqual([2])
  expect((await writer.get('/books')).items[0]).toMatchObject({ title: draft.title, year: 1999 })
  expect(await writer.get(`/authors/${added.authorId}`)).toMatchObject({ name: draft.author })
  expect(await other.get('/books/2')).toMatchObject({ starred: false, notes: [] })
  expect(await other.status(`/books/${added.id}`)).toBe(404)
})

test('the next visitor starts with nothing of the last', async () => {
  const { get, request } = await start()
  await request('PUT', '/books/2/star', { starred: true })
  await request('POST', '/books', draft)
  await request('DELETE', '/visitor')
  expect(await get('/stars')).toEqual([])
  expect(await get('/books')).toMatchObject({ total: 313 })
})

test('a bad draft is refused field by field', async () => {
  const { request } = await start()
  const bad = { title: 'a field guide to borrowed islands', author: ' ', year: 'soon' }
  const response = await request('POST', '/books', bad)
  expect(response.status).toBe(422)
  expect((await response.json()).fields).toEqual({
    title: 'Already on the list.',
    author: 'Enter an author.',
    year: 'Enter four digits.',
  })
})

test('a book takes 100 notes and no more', async () => {
  const { request } = await start()
  const add = async () => (await request('POST', '/books/1/notes', { text: 'Again.' })).status
  expect(await Promise.all(Array.from({ length: 100 }, add))).toEqual(Array(100).fill(201))
  expect(await add()).toBe(409)
})
