import { failure, loading, notAsked, refreshing, success, type RemoteData } from '@tidemark/core'
import { of, Subject } from 'rxjs'
import { describe, expect, it } from 'vitest'
import { observe } from '../test/observe.js'
import { mapData, switchMapData } from './index.js'

const error = new Error('down')
type State = RemoteData<unknown>

describe('mapData', () => {
  it('transforms the data of every state that has some', () => {
    const states: RemoteData<number>[] = [loading(), success(1), { ...failure(error), data: 2 }]
    const { heard } = observe(of(...states).pipe(mapData((n) => n * 10)))
    expect(heard).toStrictEqual([
      loading(),
      success(10),
      { ...failure(error), data: 20 },
      'complete',
    ])
  })

  it('refuses what is no function', () => {
    expect(() => mapData('name' as never)).toThrow('Expected a function for mapData, got string')
  })
})

describe('switchMapData', () => {
  function start() {
    const outer = new Subject<State>()
    const inners: Subject<State>[] = []
    const project = () => inners[inners.push(new Subject()) - 1]!
    return { outer, inners, ...observe(outer.pipe(switchMapData(project))) }
  }

  it('joins a refresh of the outer data with the inner stream, which runs on', () => {
    const { outer, inners, heard } = start()
    outer.next(success(NaN))
    inners[0]!.next(success('a'))
    outer.next(refreshing(NaN))
    inners[0]!.next(success('b'))
    outer.next({ ...failure(error), data: NaN })
    expect(heard).toStrictEqual([
      success('a'),
      refreshing('a'),
      refreshing('b'),
      { ...failure(error), data: 'b' },
    ])
    expect(inners).toHaveLength(1)
  })

  it('restarts on new data, and never joins that with the old inner state', () => {
    const { outer, inners, heard } = start()
    outer.next(success(1))
    inners[0]!.next(success('a'))
    outer.next(success(2))
    outer.next(refreshing(2))
    expect(heard).toStrictEqual([success('a')])
    expect(inners.map((inner) => inner.observed)).toEqual([false, true])
  })

  it('passes on each state without data, and ends the inner stream for it', () => {
    const { outer, inners, heard } = start()
    for (const state of [notAsked(), success(), loading(), failure(error)]) outer.next(state)
    expect(heard).toStrictEqual([notAsked(), loading(), failure(error)])
    expect(inners.map((inner) => inner.observed)).toEqual([false])
  })

  it('still joins with an inner stream that has completed', () => {
    const outer = of<State[]>(success(1), refreshing(1))
    const { heard } = observe(outer.pipe(switchMapData(() => of(success('a')))))
    expect(heard).toStrictEqual([success('a'), refreshing('a'), 'complete'])
  })

  it('completes once both have', () => {
    const { outer, inners, heard } = start()
    outer.next(success(1))
    outer.complete()
    inners[0]!.next(success('a'))
    inners[0]!.complete()
    expect(heard).toStrictEqual([success('a'), 'complete'])
  })

  it('leaves both streams when unsubscribed', () => {
    const { outer, inners, stop } = start()
    outer.next(success(1))
    stop()
    expect([outer.observed, inners[0]!.observed]).toEqual([false, false])
  })
})
