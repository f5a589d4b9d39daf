import { createError } from 'h3'
import { Window } from 'happy-dom'
import ky from 'ky'
import { ofetch } from 'ofetch'
import { firstValueFrom } from 'rxjs'
import { ajax } from 'rxjs/ajax'
import { expect, onTestFinished, test, vi } from 'vitest'
import { reply, serve, type Answer } from '../../test/http-server.js'
import { createTask, readJson, retryOnError, success } from '../index.js'
import { httpStatus, retryAfter } from './http-failure.js'

function getWithAjax(url: string) {
  const window = new Window({ url })
  onTestFinished(() => window.happyDOM.close())
  return firstValueFrom(ajax({ url, createXHR: () => new window.XMLHttpRequest() as never }))
}

async function throwResponse(url: string) {
  throw await fetch(url)
}

const getInNuxt = (url: string) =>
  ofetch(url, { retry: false }).catch((error) => Promise.reject(createError(error)))

test.each([
  ['RxJS ajax', getWithAjax],
  ["Nuxt's createError", getInNuxt],
  ['a thrown Response', throwResponse],
])('%s gives the status and Retry-After of the answer, not of its body', async (_, get) => {
  const body = JSON.stringify({ status: 200, headers: { 'retry-after': '1' } })
  const { url } = await serve(reply(429, body, { 'retry-after': '7' }))
  const error = await get(url).catch((thrown) => thrown)
  expect([httpStatus(error), retryAfter(error)]).toEqual([429, 7000])
})

const headers = { 'retry-after': '7' }

test.each([
  ['Angular', { status: 429, headers: new Headers(headers), error: { status: 200 } }, 7000],
  ['SvelteKit', { status: 429, body: { message: 'Slow down' } }, undefined],
  ['h3', createError({ statusCode: 429 }), undefined],
  ['got', { response: { statusCode: 429, headers } }, 7000],
  ['an API with a status in words', { status: 'error', response: { status: 429, headers } }, 7000],
])('an error in the shape of %s is understood', (_, error, wait) => {
  expect([httpStatus(error), retryAfter(error)]).toEqual([429, wait])
})

test('Retry-After: 0 falls back on the usual delay', async () => {
  const { url } = await serve(reply(429, '', { 'retry-after': '0' }), reply(200, '1'))
  const delay = vi.fn(() => 1)
  const task = createTask(async () => readJson(await fetch(url)), {
    use: [retryOnError({ delay })],
  })
  expect(await task.run()).toEqual(success(1))
  expect(delay).toHaveBeenCalledOnce()
})

test.each([
  ['readJson', async (url: string) => readJson(await fetch(url))],
  ['ky', (url: string) => ky(url, { retry: 0 }).json()],
  ['a thrown Response', throwResponse],
])(
  'with %s, a dropped try lets go of its connection, and the last keeps its body',
  async (_, get) => {
    const unfinished: Answer = (response) => response.writeHead(503).write('x'.repeat(200_000))
    const { url, requests } = await serve(unfinished, unfinished, reply(503, 'last'))
    const task = createTask(() => get(url), {
      use: [retryOnError({ times: 2, delay: 1 })],
      catch: (thrown) => (thrown as { response?: Response }).response ?? (thrown as Response),
    })
    expect(await (await task.run()).error!.text()).toBe('last')
    await vi.waitFor(() => expect(requests[0]!.closed && requests[1]!.closed).toBe(true), 5000)
  },
)

test('a dropped try whose body is being read is left to its reader', async () => {
  const response = new Response('why', { status: 503 })
  const reader = response.body!.getReader()
  const task = createTask(() => readJson(response), { use: [retryOnError({ delay: 0 })] })
  expect(await task.run()).toHaveProperty('error.status', 503)
  expect((await reader.read()).value).toHaveLength(3)
})
