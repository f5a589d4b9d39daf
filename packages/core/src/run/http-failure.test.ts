import { afterEach, describe, expect, test, vi } from 'vitest'
import { clients } from '../../test/http-clients.js'
import { reply, serve } from '../../test/http-server.js'
import { httpStatus, retryAfter } from './http-failure.js'

test.each(clients)('the error of %s gives its status and Retry-After', async (_, get) => {
  const { url } = await serve(reply(429, '', { 'retry-after': '7' }), reply(404))
  const fail = () => get(url, new AbortController().signal).catch((thrown) => thrown)
  const [limited, missing] = [await fail(), await fail()]
  expect([httpStatus(limited), retryAfter(limited)]).toEqual([429, 7000])
  expect([httpStatus(missing), retryAfter(missing)]).toEqual([404, undefined])
})

test('an error with a status and no response gives that status', () => {
  expect(httpStatus({ status: 403 })).toBe(403)
})

test('headers may be a plain object, as in a mock', () => {
  expect(retryAfter({ response: { status: 429, headers: { 'retry-after': '120' } } })).toBe(120_000)
})

test('anything else gives nothing, and never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const others = [
    undefined,
    null,
    404,
    'x',
    new Error(),
    { status: '404' },
    { response: {} },
    proxy,
  ]
  for (const thrown of others) {
    expect([httpStatus(thrown), retryAfter(thrown)]).toEqual([undefined, undefined])
  }
})

describe('Retry-After', () => {
  afterEach(() => {
    vi.useRealTimers()
    vi.unstubAllEnvs()
  })

  function wait(value: string) {
    // Early enough that the dates which Date.parse finds in junk would lie ahead.
    vi.setSystemTime('1994-11-06T08:49:00Z')
    vi.stubEnv('TZ', 'America/New_York')
    return retryAfter({ response: new Response('', { headers: { 'retry-after': value } }) })
  }

  test.each([
    ['120', 120_000],
    ['Sun, 06 Nov 1994 08:49:37 GMT', 37_000],
    ['Sunday, 06-Nov-94 08:49:37 GMT', 37_000],
    ['Sun Nov  6 08:49:37 1994', 37_000],
  ])('%j is %i ms from now', (value, ms) => expect(wait(value)).toBe(ms))

  test.each([
    '',
    '0',
    '000',
    '-5',
    '1.5',
    '1e3',
    '0x10',
    '5, 5',
    'soon 2099',
    'Sun, 06 Nov 1994 08:48:59 GMT',
  ])('%j is malformed, past or no wait at all', (value) => expect(wait(value)).toBeUndefined())
})
