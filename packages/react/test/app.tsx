import { act, render } from '@testing-library/react'
import { pass } from '@tidemark/conformance'
import { createCache, defineQuery, type CacheOptions } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { StrictMode, type ReactNode } from 'react'
import { CacheProvider } from '../src/index.js'

/** Lets time pass, and React do all that follows. */
export const after = (ms = 0) => act(() => pass(ms))

/** A cache with one query that the test answers, and a way to show things under it in `StrictMode`. */
export function app(options?: CacheOptions) {
  const cache = createCache(options)
  const loader = manualLoader<number, string>()
  const book = defineQuery('book', loader)
  const wrapper = ({ children }: { children: ReactNode }) => (
    <StrictMode>
      <CacheProvider cache={cache}>{children}</CacheProvider>
    </StrictMode>
  )
  return {
    cache,
    loader,
    book,
    wrapper,
    show: async (children: ReactNode) => {
      const shown = await act(async () => render(children, { wrapper }))
      await after()
      return shown
    },
    answer: (call: number, data: string) => act(() => loader.resolve(call, data)),
    fail: (call: number) => act(() => loader.reject(call, new Error('down'))),
  }
}
