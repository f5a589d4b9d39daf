import { pass, useFakeClock } from '@tidemark/conformance'
import { loading, refreshing, success, type RemoteData } from '@tidemark/core'
import {
  BehaviorSubject,
  finalize,
  map,
  NEVER,
  Observable,
  of,
  range,
  startWith,
  Subject,
  take,
  tap,
  type OperatorFunction,
} from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import {
  combineLatestData,
  mapData,
  onlyData,
  resource,
  switchLoad,
  switchMapData,
  toRemoteData,
} from './index.js'

useFakeClock()
type State = RemoteData<number>

describe('in switchMapData', () => {
  /** Each inner stream shows its id and stays open. `hooks` run as it is made, opened and closed. */
  function start(hooks: Partial<Record<'make' | 'open' | 'close', (id: number) => unknown>>) {
    const outer = new Subject<State>()
    const open = new Set<number>()
    function project(id: number) {
      hooks.make?.(id)
      return new Observable<State>((subscriber) => {
        open.add(id)
        hooks.open?.(id)
        subscriber.next(success(id))
        return () => {
          open.delete(id)
          hooks.close?.(id)
        }
      })
    }
    const observed = observe(outer.pipe(switchMapData(project)))
    outer.next(success(1))
    return { outer, open, ...observed }
  }

  it.each([
    ['close', 1],
    ['make', 2],
    ['open', 2],
  ])('data pushed as we %s stream %i wins over the switch under way', (hook, at) => {
    const { outer, open, heard } = start({
      [hook]: (id: number) => id === at && outer.next(success(3)),
    })
    outer.next(success(2))
    expect(heard).toStrictEqual([success(1), success(3)])
    expect([...open]).toEqual([3])
  })

  it('a state without data that is overtaken never shows', () => {
    const { outer, heard } = start({ close: (id) => id === 1 && outer.next(success(3)) })
    outer.next(loading())
    expect(heard).toStrictEqual([success(1), success(3)])
  })

  it('a refresh pushed during the switch joins the new stream', () => {
    const { outer, heard } = start({ close: (id) => id === 1 && outer.next(refreshing(2)) })
    outer.next(success(2))
    expect(heard).toStrictEqual([success(1), refreshing(2)])
  })

  it('a source that completes during the switch still gets its last stream', () => {
    const { outer, open, heard } = start({ close: () => outer.complete() })
    outer.next(success(2))
    expect([heard, [...open]]).toStrictEqual([[success(1), success(2)], [2]])
  })

  it('a subscriber who leaves during the switch starts nothing', () => {
    const make = vi.fn()
    const { outer, stop } = start({ make, close: () => stop() })
    outer.next(success(2))
    expect(make.mock.calls).toEqual([[1]])
  })

  it('the rest of a synchronous stream is dropped once a subscriber pushes new data', () => {
    const outer = new BehaviorSubject<State>(success(10))
    const states = outer.pipe(
      switchMapData((id) => of(success(id), success(id + 1))),
      tap(({ data }) => data === 10 && outer.next(success(20))),
    )
    expect(observe(states).heard).toStrictEqual([20, 21, 10].map(success))
  })
})

describe('a synchronous source stops when the subscriber has had enough', () => {
  const asStates = map((n: number) => success(n))
  const operators: Record<string, OperatorFunction<number, unknown>> = {
    toRemoteData: toRemoteData(),
    switchLoad: switchLoad((n) => n, { initial: success(0) }),
    mapData: (numbers) => numbers.pipe(asStates, mapData(String)),
    onlyData: (numbers) => numbers.pipe(asStates, onlyData()),
    combineLatestData: (numbers) => combineLatestData([numbers.pipe(asStates)]),
    'switchMapData, outer': (numbers) =>
      numbers.pipe(
        asStates,
        switchMapData((n) => of(success(n))),
      ),
    'switchMapData, inner': (numbers) =>
      of(success(0)).pipe(switchMapData(() => numbers.pipe(asStates))),
  }

  it.each(Object.entries(operators))('in %s', (_, operator) => {
    const emitted = vi.fn()
    const { heard } = observe(range(1, 1000).pipe(tap(emitted), operator, take(2)))
    expect(heard).toHaveLength(3)
    expect(emitted.mock.calls.length).toBeLessThanOrEqual(2)
  })
})

describe.each(['switchLoad', 'resource'])('in %s', (kind) => {
  function start(loader: (id: number) => Observable<number>, ids: Subject<number>) {
    const input = ids.pipe(startWith(1))
    return observe(
      kind === 'resource' ? resource(loader, { input }).state$ : input.pipe(switchLoad(loader)),
    )
  }

  it('an input pushed by the teardown of a request wins over the switch under way', async () => {
    const ids = new Subject<number>()
    const { heard } = start(
      (id) => (id === 1 ? NEVER.pipe(finalize(() => ids.next(3))) : of(id)),
      ids,
    )
    await pass()
    ids.next(2)
    await pass()
    expect(heard).toStrictEqual([loading(), success(3)])
  })

  it('a request that pushes an input as it is subscribed to is closed', async () => {
    const ids = new Subject<number>()
    const closed = vi.fn()
    const pushing = new Observable<number>(() => {
      ids.next(2)
      return closed
    })
    const { heard } = start((id) => (id === 1 ? pushing : of(id)), ids)
    await pass()
    expect(heard).toStrictEqual([loading(), success(2)])
    expect(closed).toHaveBeenCalledOnce()
  })
})
