import { expect, onTestFinished, test, vi } from 'vitest'
import { oneQuery } from '../../test/caches.js'
import { syncTabs } from '../index.js'

function tabs() {
  const channel = crypto.randomUUID()
  const [here, there] = [oneQuery(), oneQuery()] as const
  for (const { cache, book } of [here, there]) {
    onTestFinished(syncTabs(cache, { channel }))
    for (const id of [1, 2]) cache.setData(book.at(id), 'secret')
  }
  const bystander = new BroadcastChannel(channel)
  onTestFinished(() => bystander.close())
  const messages: unknown[] = []
  bystander.addEventListener('message', ({ data }) => messages.push(data))
  const stale = () => there.cache.entries().map((entry) => entry.stale)
  return { here, there, bystander, messages, stale }
}

test('a write invalidates its entry there, with no data and no echo', async () => {
  const { here, there, messages, stale } = tabs()
  await here.write(1).send.resolve(0)
  await vi.waitFor(() => expect(stale()).toEqual([true, false]))
  // An echo would have come before this.
  there.cache.clear(there.book.at(2))
  await vi.waitFor(() => expect(messages.at(-1)).toMatchObject({ tidemark: 'clear' }))
  expect([messages.length, JSON.stringify(messages).includes('secret')]).toEqual([2, false])
})

test('a clear crosses with its reload', async () => {
  const { here, there } = tabs()
  const view = there.cache.view(there.book.at(1))
  view.subscribe(() => {})
  here.cache.clear(undefined, { reload: false })
  await vi.waitFor(() => expect(view.state.status).toBe('notAsked'))
})

test('a stray message is ignored', async () => {
  const { bystander, stale } = tabs()
  const stray = [
    null,
    'clear',
    { tidemark: 'clear', targets: [7] },
    { tidemark: 'clear', targets: null },
  ]
  const real = { tidemark: 'invalidate', targets: [{ name: 'book', key: '2' }] }
  for (const message of [...stray, real]) bystander.postMessage(message)
  await vi.waitFor(() => expect(stale()).toEqual([false, true]))
})
