import { expectTypeOf, test } from 'vitest'
import {
  failure,
  fromResult,
  pollEvery,
  success,
  type InputSource,
  type MoreState,
  type Outcome,
  type PagedQuery,
  type PageRequest,
  type QueryCache,
  type StateSource,
} from '../index.js'
import { defineQuery } from '../cache/define-query.js'
import { definePagedQuery } from './define-paged-query.js'

interface Post {
  id: number
  mood: 'glad' | 'sad'
}
interface Feed {
  items: Post[]
  next: string | null
  total: number
  hasMore: boolean
}

declare const fetchFeed: (
  tag: string,
  cursor?: string,
  options?: { signal: AbortSignal },
) => Promise<Omit<Feed, 'hasMore'>>
declare const tags: InputSource<string>
declare const cache: QueryCache

const feed = definePagedQuery(
  'feed',
  ({ input, cursor }: PageRequest<string, string>, { signal }) =>
    fetchFeed(input, cursor, { signal }),
  { id: (post) => post.id, use: [pollEvery((state) => (state.data?.hasMore ? 1000 : undefined))] },
)

test("the data is one flat list, with the page's own fields", () => {
  expectTypeOf(feed).toEqualTypeOf<PagedQuery<Feed, Error, string>>()
  cache.updateData(feed, (list) => ({
    ...list,
    items: list.items.map((post) => ({ ...post, mood: 'glad' })),
  }))
  // @ts-expect-error the list is more than its items
  cache.updateData(feed, (list) => list.items)
  // @ts-expect-error the input is a string
  feed.at(7)
})

test('id gets an item', () => {
  const load = ({ cursor }: PageRequest<void, string>) => fetchFeed('all', cursor)
  definePagedQuery('all', load, { id: (post) => expectTypeOf(post).toEqualTypeOf<Post>() })
  // @ts-expect-error a post has no such field
  definePagedQuery('all', load, { id: (post) => post.slug })
})

test('a page has items, and a next that the loader takes as its cursor', () => {
  type Request = PageRequest<void, number>
  const numbers = definePagedQuery('numbers', ({ cursor = 0 }: Request) => ({
    items: [cursor],
    next: cursor < 9 ? cursor + 1 : undefined,
  }))
  expectTypeOf(cache.get(numbers).data?.items).toEqualTypeOf<number[] | undefined>()
  // @ts-expect-error the cursor is a number
  definePagedQuery('numbers', (_input: Request) => ({ items: [1], next: 'two' }))
  // @ts-expect-error there are no items
  definePagedQuery('numbers', (_input: Request) => ({ rows: [1], next: 2 }))
  // @ts-expect-error an array is no page
  definePagedQuery('numbers', (_input: Request) => [1])
})

test('the error comes from catch and fromResult alone', () => {
  const checked = definePagedQuery(
    'checked',
    fromResult(async ({ input, cursor }: PageRequest<string, string>, { fetch }) =>
      (await fetch('/')).ok ? success(await fetchFeed(input, cursor)) : failure('gone'),
    ),
    { catch: Number, id: (post) => post.id },
  )
  expectTypeOf(checked).toEqualTypeOf<PagedQuery<Feed, number | 'gone', string>>()
  const load = ({ input }: PageRequest<string, string>) => fetchFeed(input)
  // @ts-expect-error nothing makes a number of what is thrown
  const claimed: PagedQuery<Feed, number, string> = definePagedQuery('feed', load)
  expectTypeOf(claimed.name).toBeString()
})

test('a view of a paged query, and of no other, has loadMore and more', () => {
  for (const view of [cache.view(feed, { input: tags }), cache.view(feed.at('news'))]) {
    expectTypeOf(view.loadMore()).toEqualTypeOf<Promise<Outcome<Feed>>>()
    expectTypeOf(view.more.state).toEqualTypeOf<MoreState>()
    expectTypeOf(view.more).toExtend<StateSource<never>>()
  }
  // @ts-expect-error it is not paged
  void cache.view(defineQuery('one', () => 1)).loadMore()
})
