import { createResource, loading, success, type RemoteData } from '@tidemark/core'
import { expect, test, vi } from 'vitest'
import { manualLoader } from './manual-loader.js'
import { record } from './record.js'

test('it starts a resource, and keeps what it heard after it stops', async () => {
  const loader = manualLoader<void, string>()
  const user = createResource(loader)
  const { states, statuses, stop } = record(user)
  await loader.called(0)
  await loader.resolve(0, 'Ada')
  stop()
  user.setData('Grace')
  expect(states).toEqual([loading(), success('Ada')])
  expect(statuses).toEqual(['loading', 'success'])
})

test('a subscription object is ended once, as a method', () => {
  const subscription = { unsubscribe: vi.fn() }
  const { stop } = record({
    subscribe: (_listener: (state: RemoteData<1>) => void) => subscription,
  })
  stop()
  stop()
  expect(subscription.unsubscribe.mock.contexts).toEqual([subscription])
})

test('values that are not states are recorded too', () => {
  const heard = record({
    subscribe(listener: (value: number | null) => void) {
      listener(null)
      listener(1)
      return () => {}
    },
  })
  expect(heard.states).toEqual([null, 1])
  expect(heard.statuses).toEqual([undefined, undefined])
})

test('a state in the place of its source is refused', () => {
  // @ts-expect-error: a state has no subscribe
  expect(() => record(loading())).toThrow('a subscribe method, but got {"status": "loading"}')
})
