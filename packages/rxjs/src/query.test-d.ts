import {
  createCache,
  definePagedQuery,
  defineQuery,
  fromResult,
  failure,
  pollEvery,
  success,
  type MoreState,
  type Outcome,
  type PageRequest,
  type Query,
  type Result,
} from '@tidemark/core'
import { of, type BehaviorSubject, type Observable } from 'rxjs'
import { expectTypeOf, it } from 'vitest'
import { fromObservable, pagedQuery, query, task, type RxQuery } from './index.js'

interface Book {
  title: string
  shelf: 'new' | 'old'
}

declare const id$: BehaviorSubject<number | undefined>
declare function getBook(id: number): Observable<Book>
const cache = createCache()
const book = defineQuery('book', fromObservable(getBook))
const count = defineQuery('count', () => 1)
const feed = definePagedQuery(
  'feed',
  fromObservable(({ input, cursor }: PageRequest<string, number>) =>
    of({ items: [input], next: cursor }),
  ),
  { id: (item) => item.length },
)

it('fromObservable gives a query its input and data, and the function its context', () => {
  expectTypeOf(book).toEqualTypeOf<Query<Book, Error, number>>()
  const status = defineQuery(
    'status',
    fromObservable((_: void, context) => of(context.fetch('/'))),
  )
  expectTypeOf(status).toEqualTypeOf<Query<Promise<Response>>>()
  // @ts-expect-error a promise needs no helper
  fromObservable(async () => 1)
})

it('fromObservable makes a send, whose reply commit knows', () => {
  const saved = cache.mutate({
    send: fromObservable(() => getBook(1)),
    commit: (edit, reply) => edit(book.at(1), () => reply),
  })
  expectTypeOf(saved).toEqualTypeOf<Promise<Result<Book>>>()
  // @ts-expect-error nothing would subscribe
  void cache.mutate({ send: () => getBook(1) })
})

it('takes every type from the query', () => {
  expectTypeOf(query(book, { cache, input: id$ })).toEqualTypeOf<RxQuery<Book, Error, number>>()
  expectTypeOf(query(book.at(1), { cache })).toEqualTypeOf<RxQuery<Book, Error, number>>()
  expectTypeOf(query(count, { cache, enabled: of(true) })).toEqualTypeOf<RxQuery<number>>()
  const checked = defineQuery(
    'checked',
    fromResult((id: number) => (id ? success('a') : failure('no-id'))),
    { catch: () => 500 },
  )
  expectTypeOf(query(checked, { cache, input: of(1) })).toEqualTypeOf<
    RxQuery<string, number | 'no-id', number>
  >()
  query(book, {
    cache,
    input: id$,
    placeholder: (id) => ({ title: id.toFixed(), shelf: 'old' }),
    use: [pollEvery((state) => state.data?.title.length)],
  })
})

it('an edit’s send may be an Observable, but no outcome', () => {
  const { mutate } = query(book.at(1), { cache })
  const saved = mutate({
    update: (book) => ({ ...book, shelf: 'old' }),
    send: (id) => getBook(id),
    commit: (_book, reply) => reply,
  })
  expectTypeOf(saved).toEqualTypeOf<Promise<Result<Book>>>()
  expectTypeOf(mutate({ update: (b) => b, send: async () => 1 })).toEqualTypeOf<
    Promise<Result<number>>
  >()
  // @ts-expect-error a failed run would pass for saved
  void mutate({ update: (book) => book, send: () => task(() => 1).run() })
})

it('a paged query adds loadMore and more$', () => {
  const { loadMore, more$ } = pagedQuery(feed, { cache, input: of('news') })
  expectTypeOf(loadMore).returns.resolves.toEqualTypeOf<
    Outcome<{ items: string[]; next: number | undefined; hasMore: boolean }>
  >()
  expectTypeOf(more$).toEqualTypeOf<Observable<MoreState>>()
  expectTypeOf(pagedQuery(feed.at('news'), { cache }).more$).toEqualTypeOf<Observable<MoreState>>()
})

it('refuses the usual slips', () => {
  // @ts-expect-error the query needs an input
  query(book, { cache })
  // @ts-expect-error there is no cache
  query(book, { input: id$ })
  // @ts-expect-error the input is a number
  query(book, { cache, input: of('7') })
  // @ts-expect-error the input is the stream, not its value
  query(book, { cache, input: id$.value })
  // @ts-expect-error an entry has its input already
  query(book.at(1), { cache, input: id$ })
  // @ts-expect-error a loader is no query
  query(getBook, { cache, input: id$ })
  // @ts-expect-error the query has no pages
  pagedQuery(book, { cache, input: id$ })
  // @ts-expect-error nor has its entry
  pagedQuery(book.at(1), { cache })
})
