import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished, vi } from 'vitest'
import { requestFetch } from './request-fetch.js'

const page = new URL('https://app.test/books/1')

function setUp() {
  const own = vi.fn(async (_path: string, _init: RequestInit) => new Response('own'))
  return { own, fetch: requestFetch(page, own) }
}

it.each(['/api/me?full', '../api/me?full', 'https://app.test/api/me?full'])(
  '%s is the app’s own',
  async (url) => {
    const { own, fetch } = setUp()
    await fetch(url)
    expect(own.mock.calls.map(([path]) => path)).toEqual(['/api/me?full'])
  },
)

it('passes on the method, the headers and the body', async () => {
  const { own, fetch } = setUp()
  await fetch('/api/me', { method: 'PUT', headers: new Headers({ 'X-Mood': 'glad' }), body: 'hi' })
  const [, { method, headers, body }] = own.mock.calls[0]!
  expect([method, headers, await new Response(body).text()]).toEqual([
    'PUT',
    expect.objectContaining({ 'x-mood': 'glad' }),
    'hi',
  ])
})

it('another origin is asked directly, and gets no cookie', async () => {
  const server = createServer((request, response) => response.end(request.headers.cookie ?? 'none'))
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  const { own, fetch } = setUp()
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  expect([await response.text(), own.mock.calls]).toEqual(['none', []])
})
