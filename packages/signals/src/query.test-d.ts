import { signal, type ReadonlySignal } from '@preact/signals-core'
import {
  createCache,
  definePagedQuery,
  defineQuery,
  pollEvery,
  type MoreState,
  type PageRequest,
} from '@tidemark/core'
import { expectTypeOf, it } from 'vitest'
import { pagedQuery, query, resource, type SignalQuery } from './index.js'

interface Search {
  shelf: 'new' | 'old'
}

const cache = createCache()
const id = signal<number | undefined>(1)
const title = defineQuery('title', async (id: number) => `Book ${id}`, { catch: () => 500 })
const last = defineQuery('last', (search: Search) => search)
const count = defineQuery('count', () => 1)
const feed = definePagedQuery('feed', ({ input, cursor }: PageRequest<string, number>) => ({
  items: [input],
  next: cursor,
}))

it('takes every type from the query', () => {
  type Title = SignalQuery<string, number, number>
  expectTypeOf(query(title, { cache, input: id })).toEqualTypeOf<Title>()
  expectTypeOf(query(title, { cache, input: () => id.value })).toEqualTypeOf<Title>()
  expectTypeOf(query(title.at(1), { cache })).toEqualTypeOf<Title>()
  expectTypeOf(query(count, { cache, enabled: signal(true) })).toEqualTypeOf<SignalQuery<number>>()
  query(title, { cache, input: id, use: [pollEvery((state) => state.data?.length)] })
})

it('keeps the literals of getters, placeholders and edits', () => {
  const { mutate } = query(last, {
    cache,
    input: () => ({ shelf: 'old' }),
    placeholder: () => ({ shelf: 'new' }),
  })
  void mutate({ update: (search) => ({ ...search, shelf: 'new' }), send: () => {} })
  // @ts-expect-error there is no such shelf
  query(last, { cache, input: () => ({ shelf: 'top' }) })
})

it('a paged query adds loadMore and more', () => {
  const { data, more } = pagedQuery(feed, { cache, input: () => 'news' })
  expectTypeOf(data.value?.items).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(more).toEqualTypeOf<ReadonlySignal<MoreState>>()
  expectTypeOf(pagedQuery(feed.at('news'), { cache }).loadMore).toBeFunction()
})

it('refuses the usual slips', () => {
  // @ts-expect-error the query needs an input
  query(title, { cache })
  // @ts-expect-error there is no cache
  query(title, { input: id })
  // @ts-expect-error the input is a number
  query(title, { cache, input: signal('7') })
  // @ts-expect-error the input is the signal, not its value
  query(title, { cache, input: id.value })
  // @ts-expect-error an entry has its input already
  query(title.at(1), { cache, input: id })
  // @ts-expect-error a loader is no query
  query(() => 1, { cache })
  // @ts-expect-error a query is no loader
  resource(count)
  // @ts-expect-error the query has no pages
  pagedQuery(title, { cache, input: id })
})
