import { pass, useFakeClock } from '@tidemark/conformance'
import {
  createCache,
  definePagedQuery,
  defineQuery,
  failure,
  loading,
  NoDataError,
  refreshing,
  retryOnError,
  success,
  type PageRequest,
} from '@tidemark/core'
import { defer, EMPTY, Observable, of, Subject, throwError } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { fromObservable, pagedQuery, query } from './index.js'

useFakeClock()
const error = new Error('down')

describe('as a query’s loader', () => {
  function start<A>(values: Observable<A>, options?: Parameters<typeof defineQuery>[2]) {
    const cache = createCache()
    const defined = defineQuery(
      'values',
      fromObservable(() => values),
      options,
    )
    return { cache, defined, again: () => observe(query(defined, { cache }).state$) }
  }

  it('one value and an end are an answer that stays fresh', async () => {
    const subscribed = vi.fn(() => of(1))
    const { cache, defined, again } = start(defer(subscribed))
    expect(await cache.load(defined)).toStrictEqual(success(1))
    await pass()
    expect(again().heard).toStrictEqual([success(1)])
    expect(subscribed).toHaveBeenCalledOnce()
  })

  it('shows each value to all, on one subscription, and an error keeps the last', async () => {
    const values = new Subject<number>()
    const subscribed = vi.fn(() => values)
    const { again } = start(defer(subscribed))
    const watchers = [again(), again()]
    for (const value of [1, 2]) {
      await pass()
      values.next(value)
    }
    values.error(error)
    await pass()
    for (const { heard } of watchers) {
      expect(heard).toStrictEqual([
        loading(),
        success(1),
        success(2),
        { ...failure(error), data: 2 },
      ])
    }
    expect(subscribed).toHaveBeenCalledOnce()
  })

  it('unsubscribes after the last watcher, and subscribes again for the next', async () => {
    const values = new Subject<number>()
    const { again } = start(values)
    const { stop } = again()
    await pass()
    values.next(1)
    await pass()
    stop()
    await pass()
    expect(values.observed).toBe(false)
    expect(again().heard).toStrictEqual([refreshing(1)])
    await pass()
    expect(values.observed).toBe(true)
  })

  it('fails when there is no value', async () => {
    const { cache, defined } = start(EMPTY)
    expect((await cache.load(defined)).error).toBeInstanceOf(NoDataError)
  })

  it('is subscribed to afresh for a retry', async () => {
    const tries = [throwError(() => error), of(1)]
    const { again } = start(
      defer(() => tries.shift()!),
      { use: [retryOnError({ delay: 10 })] },
    )
    const { heard } = again()
    await pass(10)
    expect(heard.at(-1)).toStrictEqual(success(1))
  })

  it('is subscribed to inside the cache’s around', async () => {
    let inside = false
    function around(call: () => void) {
      inside = true
      call()
      inside = false
    }
    const where = defineQuery(
      'where',
      fromObservable(() => defer(() => of(inside))),
    )
    expect(await createCache({ around }).load(where)).toStrictEqual(success(true))
  })
})

it('gives a page its last value, and shows no other', async () => {
  const feed = definePagedQuery(
    'feed',
    fromObservable(({ cursor = 0 }: PageRequest<void, number>) =>
      of({ items: [-1], next: 0 }, { items: [cursor], next: cursor + 1 }),
    ),
  )
  const { state$, loadMore } = pagedQuery(feed, { cache: createCache() })
  const { heard } = observe(state$)
  await pass()
  await loadMore()
  expect(heard).toStrictEqual([
    loading(),
    success({ items: [0], next: 1, hasMore: true }),
    success({ items: [0, 1], next: 2, hasMore: true }),
  ])
})

describe('as a write’s send', () => {
  const send = <A>(reply: Observable<A>) =>
    createCache().mutate({ send: fromObservable(() => reply) })

  it('is saved when it completes, with its last value or none', async () => {
    expect(await send(of(1, 2))).toStrictEqual(success(2))
    expect(await send(EMPTY)).toStrictEqual(success())
  })

  it('fails with an error, even after a value', async () => {
    const broken = new Observable((subscriber) => {
      subscriber.next(1)
      subscriber.error(error)
    })
    expect(await send(broken)).toStrictEqual(failure(error))
  })
})

it('refuses an Observable in place of the function', () => {
  expect(() => fromObservable(of(1) as never)).toThrow('Expected a function for fromObservable')
})
