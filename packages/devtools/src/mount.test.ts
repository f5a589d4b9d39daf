import { createCache } from '@tidemark/core'
import { afterEach, expect, test, vi } from 'vitest'
import { mountDevtools } from './index.js'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

test('with no document, mounting does nothing', () => {
  vi.useFakeTimers()
  const cache = createCache()
  const subscribe = vi.spyOn(cache, 'subscribe')
  const remove = mountDevtools(cache, { open: true })
  expect(subscribe).not.toHaveBeenCalled()
  expect(vi.getTimerCount()).toBe(0)
  expect(remove()).toBeUndefined()
})

test('with a server cache it does nothing, even where a DOM is simulated', () => {
  const createElement = vi.fn()
  vi.stubGlobal('document', { createElement })
  mountDevtools(createCache({ server: true }))
  expect(createElement).not.toHaveBeenCalled()
})

test('what is not a cache or a container is refused by name', () => {
  vi.stubGlobal('document', {})
  expect(() => mountDevtools({ open: true } as never)).toThrow(
    new TypeError('Expected a cache from createCache, got { open: true }'),
  )
  expect(() => mountDevtools(createCache(), { container: null as never })).toThrow(
    new TypeError('Expected `container` to be an element, got null'),
  )
})
