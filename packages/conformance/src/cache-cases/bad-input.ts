import { createCache, defineQuery, loading, retryOnError } from '@tidemark/core'
import { expect } from 'vitest'
import { given, promise } from '../case.js'
import { expectRefusal } from '../expect-refusal.js'
import { sharedQuery } from '../shared-query.js'

const loader = (): number => 1

export const cacheBadInput = [
  promise('a query given to a resource or a task is refused as one', ({ harness }) => {
    const query = defineQuery('book', loader) as never
    expectRefusal(() => harness.resource(query, {}), /query/i)
    expectRefusal(() => harness.task(query, {}), /query/i)
  }),

  promise('a loader given in place of a query is refused with the way to make one', (t) => {
    const cache = createCache()
    for (const wrong of [loader, undefined, 'book']) {
      expectRefusal(() => t.harness.query!(wrong as never, { cache }), /defineQuery/)
    }
  }),

  given('query functions')('a query that is not paged is refused as a paged one', ({ harness }) => {
    const query = defineQuery('book', loader) as never
    expectRefusal(() => harness.pagedQuery!(query, { cache: createCache() }), /definePagedQuery/)
  }),

  given('query functions')('with no cache, the error says that one is needed', ({ harness }) => {
    expect(() => harness.query!(defineQuery('book', loader), {} as never)).toThrow(/cache/i)
  }),

  promise('a plugin that belongs to the query is refused on a component', (t) => {
    const { query, open } = sharedQuery(t)
    expectRefusal(() => open(query, { use: [retryOnError()] }), /query/i)
  }),

  promise('an input that cannot be compared is a failure that names its path', async (t) => {
    const { loader, show } = sharedQuery(t)
    const { input, screen } = await show({ filter: { test: () => true } })
    expect(screen.now.error).toBeInstanceOf(TypeError)
    expect(screen.now.error).toHaveProperty('message', expect.stringContaining('filter.test'))
    input.set({ filter: {} })
    await t.flush()
    expect([screen.now, loader.calls.length]).toStrictEqual([loading(), 1])
  }),
]
