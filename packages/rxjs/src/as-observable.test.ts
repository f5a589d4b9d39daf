import { pass, useFakeClock } from '@tidemark/conformance'
import { loading, success } from '@tidemark/core'
import { BehaviorSubject, of, type InteropObservable, type Observable, type Observer } from 'rxjs'
import { beforeEach, describe, expect, it } from 'vitest'
import { observe } from '../test/observe.js'
import { combineLatestData, resource, switchLoad, task } from './index.js'

useFakeClock()

describe.each(['@@observable', Symbol('observable')])('an interop Observable under %s', (key) => {
  beforeEach(() => {
    if (typeof key === 'string') return undefined
    Object.assign(Symbol, { observable: key })
    return () => Reflect.deleteProperty(Symbol, 'observable')
  })

  function foreign<A>(values: Observable<A>) {
    const subscribe = (observer: Observer<A>) => values.subscribe(observer)
    return { [key]: () => ({ subscribe }) } as unknown as InteropObservable<A>
  }

  it('is followed as a loader’s answer, until nobody wants it', async () => {
    const values = new BehaviorSubject(1)
    const { heard, stop } = observe(resource(() => foreign(values)).state$)
    await pass()
    values.next(2)
    await pass()
    stop()
    expect(heard).toStrictEqual([loading(), success(1), success(2)])
    expect(values.observed).toBe(false)
  })

  it('serves a task, switchLoad and a send', async () => {
    const answer = () => foreign(of(1))
    const { heard } = observe(of('go').pipe(switchLoad(answer)))
    const { mutate } = resource(() => 0)
    expect(await task(answer).run()).toStrictEqual(success(1))
    expect(await mutate({ update: (n) => n, send: answer })).toStrictEqual(success(1))
    await pass()
    expect(heard).toStrictEqual([loading(), success(1), 'complete'])
  })

  it('serves as an input, and as a part of combineLatestData', async () => {
    const doubled = resource((n: number) => n * 2, { input: foreign(of(2)) as never })
    expect(await doubled.settled()).toStrictEqual(success(4))
    const { heard } = observe(combineLatestData([foreign(of(success(1))) as never]))
    expect(heard).toStrictEqual([success([1]), 'complete'])
  })
})
