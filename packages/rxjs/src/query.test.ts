import { pass, useFakeClock } from '@tidemark/conformance'
import {
  createCache,
  definePagedQuery,
  defineQuery,
  loading,
  notAsked,
  success,
  type PageRequest,
} from '@tidemark/core'
import { BehaviorSubject, combineLatest, firstValueFrom, map, of, startWith, Subject } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { onlyData, pagedQuery, query, switchLoad } from './index.js'

useFakeClock()
const echo = defineQuery('echo', async (input: unknown) => input)

describe('input', () => {
  it('may be cold: a call does not start it over', async () => {
    const clicks = new Subject<number>()
    const { state$, refresh } = query(echo, {
      cache: createCache(),
      input: clicks.pipe(startWith(1)),
    })
    observe(state$)
    clicks.next(2)
    expect(await refresh()).toStrictEqual(success(2))
  })

  it('may be a plain Subject, which shows not asked until it emits', async () => {
    const input = new Subject<number>()
    const { state$, refresh } = query(echo, { cache: createCache(), input })
    const { heard } = observe(state$)
    input.next(1)
    expect(await refresh()).toStrictEqual(success(1))
    expect(heard).toStrictEqual([notAsked(), loading(), success(1)])
  })

  it('may build a new object for each subscription, and is let go with the last', async () => {
    const loader = vi.fn((search: { page: number }) => search.page)
    const page = new BehaviorSubject(1)
    const input = combineLatest({ page })
    const { state$ } = query(defineQuery('page', loader), { cache: createCache(), input })
    await firstValueFrom(state$.pipe(onlyData()))
    await pass()
    expect(await firstValueFrom(state$)).toStrictEqual(success(1))
    expect([loader.mock.calls.length, page.observed]).toEqual([1, false])
  })

  it('may emit the same object after a change in place', async () => {
    const filter = { tags: ['a'] }
    const input = new BehaviorSubject(filter)
    const { heard } = observe(query(echo, { cache: createCache(), input }).state$.pipe(onlyData()))
    await pass()
    filter.tags.push('b')
    input.next(filter)
    await pass()
    expect(heard).toEqual([{ tags: ['a'] }, { tags: ['a', 'b'] }])
  })

  it('may throw, which is reported once, fails no call and keeps the last entry', async () => {
    const text = new BehaviorSubject('1')
    const input = text.pipe(map((json) => JSON.parse(json) as number))
    const { state$, refresh } = query(echo, { cache: createCache(), input })
    observe(state$)
    text.next('{')
    expect(await refresh()).toStrictEqual(success(1))
    await expect(pass()).rejects.toThrow(SyntaxError)
    await pass()
  })
})

it('a cold enabled is not started over by a call', async () => {
  const logins = new Subject<boolean>()
  const enabled = logins.pipe(startWith(false))
  const { state$, refresh } = query(echo.at(1), { cache: createCache(), enabled })
  observe(state$)
  logins.next(true)
  expect(await refresh()).toStrictEqual(success(1))
})

it('an edit’s send may be an Observable, whose last value is the reply', async () => {
  const cache = createCache()
  const { settled, mutate } = query(echo.at(1), { cache })
  await settled()
  const saved = mutate({ update: () => 'draft', send: () => of(2, 3), commit: (_, reply) => reply })
  expect([await saved, cache.get(echo.at(1))]).toStrictEqual([success(3), success(3)])
})

it('more$ alone watches the list, and both streams complete on dispose', async () => {
  const feed = definePagedQuery('feed', ({ cursor = 0 }: PageRequest<void, number>) => ({
    items: [cursor],
    next: cursor + 1,
  }))
  const cache = createCache()
  const { state$, more$, dispose } = pagedQuery(feed, { cache })
  const more = observe(more$)
  await pass()
  expect(cache.get(feed).data?.items).toEqual([0])
  const list = observe(state$)
  dispose()
  expect([more.heard, list.heard.at(-1)]).toStrictEqual([[notAsked(), 'complete'], 'complete'])
})

it('points at the usual slips', () => {
  const cache = createCache()
  expect(() => query(echo.at(1), undefined as never)).toThrow(/option `cache`.*createCache/)
  expect(() => query(echo, { cache, input: 7 as never })).toThrow(/`input`.*Observable.*number/)
  expect(() => query(echo, { cache, enabled: true as never })).toThrow(/`enabled`.*Observable/)
  expect(() => switchLoad(echo as never)).toThrow(/query/)
})
