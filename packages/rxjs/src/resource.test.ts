import { isCollected, pass, useFakeClock } from '@tidemark/conformance'
import { createResource, failure, loading, notAsked, success } from '@tidemark/core'
import {
  BehaviorSubject,
  EMPTY,
  firstValueFrom,
  map,
  of,
  startWith,
  Subject,
  tap,
  throwError,
} from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { onlyData, resource, task, toObservable } from './index.js'

const echo = async <T>(input: T) => input

describe('state$', () => {
  useFakeClock()

  it('replays the latest state to a late subscriber', async () => {
    const { state$ } = resource(() => 'one')
    observe(state$)
    await pass()
    expect(observe(state$).heard).toStrictEqual([success('one')])
  })

  it('completes on dispose, also for a subscriber who comes after', () => {
    const core = createResource(() => 1, { manual: true })
    const view = { state$: toObservable(core), dispose: core.dispose }
    for (const { state$, dispose } of [resource(echo, { manual: true }), task(echo), view]) {
      const early = observe(state$)
      dispose()
      expect(early.heard).toStrictEqual([notAsked(), 'complete'])
      expect(observe(state$).heard).toStrictEqual([notAsked(), 'complete'])
    }
  })

  it('starts no load for a subscriber who takes only the present state', async () => {
    const loader = vi.fn()
    const input = new BehaviorSubject(1)
    expect(await firstValueFrom(resource(loader, { input }).state$)).toStrictEqual(loading())
    await pass()
    expect([loader.mock.calls, input.observed]).toEqual([[], false])
  })

  it('keeps one order for all when a subscriber pushes an input from its callback', async () => {
    const input = new BehaviorSubject(1)
    const { state$ } = resource(echo<number>, { input })
    const pusher = state$.pipe(tap(({ data }) => data === 1 && input.next(2)))
    const all = [observe(state$), observe(pusher), observe(state$)]
    await pass()
    for (const { heard } of all) {
      expect(heard).toStrictEqual([loading(), success(1), loading(), success(2)])
    }
  })
})

describe('input', () => {
  useFakeClock()

  it('may have no value at first', async () => {
    const input = new Subject<number>()
    const { heard } = observe(resource(echo<number>, { input }).state$)
    input.next(1)
    await pass()
    expect(heard).toStrictEqual([notAsked(), loading(), success(1)])
  })

  it('is not started over by a call or a second subscriber', async () => {
    const later = new Subject<number>()
    const { state$, refresh } = resource(echo<number>, { input: later.pipe(startWith(1)) })
    observe(state$)
    later.next(2)
    expect(await refresh()).toStrictEqual(success(2))
    expect(observe(state$).heard).toStrictEqual([success(2)])
  })

  it('may build an object for each value, which loads once', async () => {
    const ids = new BehaviorSubject(1)
    const loader = vi.fn(echo<{ id: number }>)
    const { state$, setData } = resource(loader, { input: ids.pipe(map((id) => ({ id }))) })
    observe(state$)
    await pass()
    setData({ id: 0 })
    expect(observe(state$).heard).toStrictEqual([success({ id: 0 })])
    ids.next(2)
    await pass()
    expect(loader.mock.calls.map(([input]) => input)).toEqual([{ id: 1 }, { id: 2 }])
  })

  it('may complete, and its last value stays current', async () => {
    const loader = vi.fn(echo<number>)
    const { state$, refresh } = resource(loader, { input: of(1, 2, 3) })
    const { heard } = observe(state$)
    await pass()
    expect(heard).toStrictEqual([loading(), success(3)])
    expect(await refresh()).toStrictEqual(success(3))
    expect(loader).toHaveBeenCalledTimes(2)
  })

  it('keeps its data for a later watcher if sameInput knows the rebuilt object', () => {
    const input = new BehaviorSubject(1).pipe(map((id) => ({ id })))
    const options = { input, initial: success({ id: 1 }) }
    const plain = resource(echo<{ id: number }>, options)
    const told = resource(echo<{ id: number }>, { ...options, sameInput: (a, b) => a.id === b.id })
    expect(observe(plain.state$).heard).toStrictEqual([loading()])
    expect(observe(told.state$).heard).toStrictEqual([success({ id: 1 })])
  })

  it('may fail, which RxJS reports, and its last value stays current', async () => {
    const input = new BehaviorSubject(1)
    const { state$, refresh } = resource(echo<number>, { input })
    observe(state$)
    input.error(new Error('upstream'))
    await expect(pass()).rejects.toThrow('upstream')
    expect(await refresh()).toStrictEqual(success(1))
  })

  it('may throw while unwatched, which is reported once and fails no call', async () => {
    const text = new BehaviorSubject('{')
    const input = text.pipe(map((json) => JSON.parse(json) as number))
    const { refresh, load, settled } = resource(echo<number>, { input })
    const outcomes = await Promise.all([refresh(), settled(), load(5)])
    expect(outcomes).toStrictEqual([notAsked(), notAsked(), success(5)])
    await expect(pass()).rejects.toThrow(SyntaxError)
    await pass()
    text.next('2')
    expect(await settled()).toStrictEqual(success(2))
  })

  it('may be the data of another resource', async () => {
    const first = resource(() => 2)
    const second = resource((n: number) => n * 10, { input: first.state$.pipe(onlyData()) })
    const { heard } = observe(second.state$)
    await pass()
    expect(heard).toStrictEqual([notAsked(), loading(), success(20)])
  })
})

describe('memory', () => {
  it('lets an unwatched resource go while its input and its stream live on', async () => {
    const input = new BehaviorSubject(1)
    const ticks = new Subject<object>()
    async function watchOnce() {
      const data = {}
      const subscription = resource((_id: number) => ticks, { input }).state$.subscribe()
      await Promise.resolve()
      ticks.next(data)
      subscription.unsubscribe()
      return new WeakRef(data)
    }
    expect(await isCollected(await watchOnce())).toBe(true)
    expect([input.observed, ticks.observed]).toEqual([false, false])
  })

  it('keeps only the latest value of a running stream', async () => {
    const ticks = new Subject<object>()
    const { heard } = observe(resource(() => ticks).state$.pipe(map(({ status }) => status)))
    await Promise.resolve()
    const refs = [1, 2].map((tick) => {
      const data = { tick }
      ticks.next(data)
      return new WeakRef(data)
    })
    await Promise.resolve()
    expect(heard).toEqual(['loading', 'success', 'success'])
    expect([await isCollected(refs[0]!), await isCollected(refs[1]!)]).toEqual([true, false])
  })
})

describe('a send that gives an Observable', () => {
  const update = (count: number) => count + 1
  const counter = () => resource(() => 0, { initial: success(0) })

  it('is subscribed to, outlives dispose, and replies with its last value', async () => {
    const { mutate, dispose } = counter()
    const reply = new Subject<string>()
    const saving = mutate({ update, send: () => reply })
    dispose()
    reply.next('half')
    reply.next('done')
    reply.complete()
    expect(await saving).toStrictEqual(success('done'))
  })

  it('saves the edit with no value, and takes it back on an error', async () => {
    const { mutate, state$ } = counter()
    const error = new Error('refused')
    expect(await mutate({ update, send: () => EMPTY })).toStrictEqual(success())
    expect(await mutate({ update, send: () => throwError(() => error) })).toStrictEqual(
      failure(error),
    )
    expect(await firstValueFrom(state$)).toStrictEqual(success(1))
  })
})
