import { vi } from 'vitest'
import { pass } from './clock.js'

/** An async iterable that a test feeds by hand, on the fake clock. */
export function feed<A>() {
  let answer!: (step: IteratorResult<A> | Promise<never>) => void
  const closed = vi.fn(async () => ({ done: true as const, value: undefined }))
  const values: AsyncIterable<A> = {
    [Symbol.asyncIterator]: () => ({
      next: () => new Promise((resolve) => (answer = resolve)),
      return: closed,
    }),
  }

  async function give(step: () => Parameters<typeof answer>[0]) {
    await pass()
    answer(step())
    await pass()
  }

  return {
    values,
    closed,
    push: (value: A) => give(() => ({ value })),
    end: () => give(() => ({ done: true, value: undefined })),
    fail: (error: unknown) => give(() => Promise.reject(error)),
  }
}
