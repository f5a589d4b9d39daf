import { expect, test } from 'vitest'
import { sendRaw, serve, visit } from '../test/serve.js'

test.each([
  ['a body that is not JSON', 'POST', '/books', '{"title":', 400, /JSON/],
  ['an empty body', 'PUT', '/books/1/star', undefined, 400, /starred/],
  ['a list for a body', 'PATCH', '/network', [], 400, /Expected a JSON object/],
  ['an oversized body', 'POST', '/books', { title: 'x'.repeat(5e6) }, 413, /too large/],
  ['a field of the wrong type', 'PUT', '/books/1/star', { starred: 'yes' }, 400, /starred.*"yes"/],
  ['a blank note', 'POST', '/books/1/notes', { text: ' ' }, 400, /Enter a note/],
  ['a long note', 'POST', '/books/1/notes', { text: 'x'.repeat(201) }, 400, /at most 200/],
  ['a negative latency', 'PATCH', '/network', { latency: -1 }, 400, /latency.*-1/],
  ['an unknown setting', 'PATCH', '/network', { lag: 1 }, 400, /lag/],
  ['a cursor that is no number', 'GET', '/books?after=two', undefined, 400, /after.*"two"/],
  ['a cursor of another search', 'GET', '/books?query=comets&after=1', undefined, 404, /book 1/],
  ['two queries', 'GET', '/books?query=a&query=b', undefined, 400, /query/],
  ['an id that is no number', 'GET', '/authors/1e2', undefined, 400, /id.*"1e2"/],
  ['an unknown book', 'GET', '/books/9999', undefined, 404, /no book 9999/],
  ['an unknown route', 'DELETE', '/books/1', undefined, 404, /DELETE \/api\/books\/1/],
])('%s is refused with a reason', async (_, method, path, body, code, reason) => {
  const { request, status } = await visit((await serve()).url)
  const response = await request(method, path, body)
  expect(response.status).toBe(code)
  expect((await response.json()).reason).toMatch(reason)
  expect(await status('/books')).toBe(200)
})

test.each([
  ['a path that climbs', 'GET /../package.json HTTP/1.1', 403, /climbs/],
  ['one that climbs in escapes', 'GET /%2e%2e%2fpackage.json HTTP/1.1', 403, /climbs/],
  ['one that climbs by backslash', 'GET /..%5cpackage.json HTTP/1.1', 403, /climbs/],
  ['a broken escape', 'GET /%E0%A4%A HTTP/1.1', 400, /percent/],
  ['a null byte', 'GET /index.html%00 HTTP/1.1', 400, /null byte/],
  ['a name too long for a file', `GET /${'x'.repeat(5000)} HTTP/1.1`, 404, /Nothing answers/],
  ['a range past the end', 'GET / HTTP/1.1\r\nRange: bytes=999999-', 416, /Range/],
  ['an address that is no URL', 'GET http://[ HTTP/1.1', 400, /URL|url/],
  ['an oversized header', `GET / HTTP/1.1\r\nX-Pad: ${'x'.repeat(20_000)}`, 431, /overflow/],
  ['text that is not HTTP', 'Ahoy there', 400, /Parse Error/],
])('%s is refused with a reason', async (_, head, code, reason) => {
  const { url } = await serve()
  const [headers, body] = (await sendRaw(url, head)).split('\r\n\r\n')
  expect(headers).toContain(`HTTP/1.1 ${code} `)
  expect(JSON.parse(body!).reason).toMatch(reason)
  expect(await (await fetch(url)).text()).toContain('<title>Tidemark</title>')
})
