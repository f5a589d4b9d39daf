import type { ServerResponse } from 'node:http'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { endless, reply, serve } from '../../test/http-server.js'
import { HttpError } from './http-error.js'
import { readJson } from './read-json.js'

describe.each([
  ['without progress', undefined],
  ['with progress', () => {}],
])('%s', (_, progress) => {
  const read = async (url: string) => readJson(await fetch(url), progress)

  test.each([{ title: 'Żółć 😀' }, 0, '', false, null])('gives the value %j', async (value) => {
    const { url } = await serve(reply(200, JSON.stringify(value)))
    expect(await read(url)).toEqual(value)
  })

  test.each([
    [204, ''],
    [200, ''],
    [200, ' \r\n'],
    [200, '\ufeff'],
  ])('a %i with the body %j gives undefined', async (status, body) => {
    const { url } = await serve(reply(status, body))
    expect(await read(url)).toBeUndefined()
  })

  test.each([300, 404, 500])('a %i throws HttpError, with the body unread', async (status) => {
    const { url } = await serve(reply(status, '<h1>No</h1>', { 'content-type': 'text/html' }))
    const error = (await read(url).catch((thrown) => thrown)) as HttpError
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ name: 'HttpError', status })
    expect(error.message).toBe(`HTTP ${status}`)
    expect(await error.response.text()).toBe('<h1>No</h1>')
  })

  test.each([
    ['an HTML page', '<!doctype html>', 'text/html', /parsed as JSON.*</],
    ['half a document', '{"a":', 'application/json', /parsed as JSON.*end/],
    ['undeclared Latin-1', Buffer.from('"é"', 'latin1'), 'application/json', /decoded.*utf-8/],
  ])('%s fails with the cause, URL and content type', async (_, body, type, cause) => {
    const { url } = await serve(reply(200, body, { 'content-type': type }))
    const reading = read(url)
    await expect(reading).rejects.toThrow(cause)
    await expect(reading).rejects.toThrow(`${url} (${type})`)
  })

  test('a connection cut mid-body fails, though what came is valid JSON', async () => {
    let sending!: ServerResponse
    const { url } = await serve((response) => {
      sending = response.writeHead(200, { 'content-type': 'text/json', 'content-length': 4 })
      sending.write('12')
    })
    const reading = readJson(await fetch(url), progress)
    sending.destroy()
    await expect(reading).rejects.toThrow(`${url} (text/json) could not be read to its end: termin`)
    await expect(reading).rejects.toHaveProperty('cause', expect.any(TypeError))
  })

  test.each([undefined, new Error('left the page')])(
    'an abort passes as it is: %s',
    async (why) => {
      const { url } = await serve(endless)
      const controller = new AbortController()
      const reading = readJson(await fetch(url, { signal: controller.signal }), progress)
      controller.abort(why)
      await expect(reading).rejects.toBe(controller.signal.reason)
    },
  )

  test('a body that was read or cancelled is not taken for an empty one', async () => {
    const [used, cancelled] = [new Response('1'), new Response('1')]
    await used.text()
    await cancelled.body!.cancel()
    await expect(readJson(used, progress)).rejects.toThrow('already read')
    await expect(readJson(cancelled, progress)).rejects.toThrow('already read')
  })
})

test('a promise in place of the response is named', async () => {
  const unawaited = Promise.resolve(new Response('1')) as never
  await expect(readJson(unawaited)).rejects.toThrow(/needs a Response.*Promise/)
})

describe('progress', () => {
  const body = JSON.stringify('é'.repeat(100_000))
  const size = Buffer.byteLength(body)

  async function reports(response: Response) {
    const progress = vi.fn()
    expect(await readJson(response, progress)).toBe(JSON.parse(body))
    return progress.mock.calls.map(([report]) => report)
  }

  test.each([{}, { 'content-encoding': 'identity' }])('ends at the total: %j', async (headers) => {
    const { url } = await serve(reply(200, body, headers))
    const heard = await reports(await fetch(url))
    expect(heard.at(-1)).toEqual({ loaded: size, total: size })
    expect(heard.filter(({ total }) => total !== size)).toEqual([])
  })

  test.each([1, 0])('has no total where Content-Length counts gzip of level %i', async (level) => {
    const { url } = await serve(
      reply(200, gzipSync(body, { level }), { 'content-encoding': 'gzip' }),
    )
    const heard = await reports(await fetch(url))
    expect(heard.at(-1)).toEqual({ loaded: size })
    expect(heard.filter((report) => 'total' in report)).toEqual([])
  })

  test('has no total across origins, where the encoding may be hidden', async () => {
    const response = new Response(body, { headers: { 'content-length': `${size + 20}` } })
    Object.defineProperty(response, 'type', { value: 'cors' })
    expect(await reports(response)).toStrictEqual([{ loaded: size }])
  })

  test.each(['10', '0', '-1', 'many'])('has no total for Content-Length: %s', async (length) => {
    const response = new Response(body, { headers: { 'content-length': length } })
    expect(await reports(response)).toStrictEqual([{ loaded: size }])
  })

  test('counts a chunked body as it comes, and joins a character split across chunks', async () => {
    const bytes = Buffer.from('"😀"')
    let sending!: ServerResponse
    const { url } = await serve((response) => (sending = response).write(bytes.subarray(0, 1)))
    const progress = vi.fn(({ loaded }) => {
      if (loaded < bytes.length) sending.write(bytes.subarray(loaded, loaded + 1))
      else sending.end()
    })
    expect(await readJson(await fetch(url), progress)).toBe('😀')
    expect(progress.mock.calls).toStrictEqual([1, 2, 3, 4, 5, 6].map((loaded) => [{ loaded }]))
  })
})

describe('a message', () => {
  const from = (url: string, body: ConstructorParameters<typeof Response>[0], status = 200) =>
    Object.defineProperty(new Response(body, { status }), 'url', { value: url })
  const messageOf = (response: Response) => readJson<never>(response).catch((e: Error) => e.message)
  const secret = 'https://ann:SECRET@example.com/weather?api_key=SECRET#SECRET'

  test('of a status reads the same wherever the response was fetched or replayed', async () => {
    for (const url of [secret, 'http://127.0.0.1:3000/weather', '']) {
      expect(await messageOf(from(url, '', 503))).toBe('HTTP 503')
    }
  })

  test.each([
    ['a short echo', 'No /weather?api_key=SECRET'],
    ['an echo that is quoted from its middle', `["${secret}"<, "and a good deal more text"]`],
    ['a broken connection', new ReadableStream({ pull: (c) => c.error(new TypeError(secret)) })],
  ])('of a bad body names the URL without its secrets, after %s', async (_, body) => {
    const message = await messageOf(from(secret, body))
    expect(message).toContain('The body of https://example.com/weather (')
    expect(message).not.toMatch(/SECRET|ann/)
  })

  test('of a URL in place of the response holds no secret either', async () => {
    expect(await messageOf(secret as never)).toMatch(/got https:\/\/example.com\/weather$/)
  })
})

describe('on a platform that lacks something', () => {
  test.each(['content-type', 'content-encoding', 'content-length'])(
    'it reads, with no false total, where asking for %s throws',
    async (hidden) => {
      const headers = { 'content-encoding': 'gzip', 'content-length': '30' }
      const response = new Response('[1]', { headers })
      const get = response.headers.get.bind(response.headers)
      response.headers.get = (name) => {
        if (name === hidden) throw new Error(`Failed to get response header "${name}"`)
        return get(name)
      }
      const progress = vi.fn()
      expect(await readJson(response, progress)).toEqual([1])
      expect(progress.mock.calls).toStrictEqual([[{ loaded: 3 }]])
    },
  )

  test('it reads with progress where a Blob cannot be read back', async () => {
    const response = new Response('[1]')
    vi.stubGlobal('Blob', class {})
    onTestFinished(() => void vi.unstubAllGlobals())
    expect(await readJson(response, () => {})).toEqual([1])
  })

  test('it reads a response whose body is no web stream', async () => {
    const response = { ok: true, body: {}, arrayBuffer: () => new Response('[1]').arrayBuffer() }
    expect(await readJson(response as never, () => {})).toEqual([1])
  })
})
