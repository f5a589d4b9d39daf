import * as RD from '@tidemark/core'
import { failure, loading, notAsked, success } from '@tidemark/core'
import { observable, reaction, runInAction, toJS } from 'mobx'
import { expect, test } from 'vitest'

const describeState = (state: RD.RemoteData<unknown, unknown>) =>
  RD.match(state, {
    notAsked: () => 'not asked',
    loading: () => 'loading',
    failure: (error) => ({ error }),
    success: (data) => ({ data }),
  })

test('reloading is refreshing, which keeps the data', () => {
  expect(RD.isRefreshing(RD.refreshing(1))).toBe(true)
  expect(RD.isRefreshing(loading())).toBe(false)
  expect(RD.refreshing(1).data).toBe(1)
})

test('guards on arrays are every and some', () => {
  const mixed = [success(1), loading(), failure('down')]
  expect([success(1), success(2)].every(RD.isSuccess)).toBe(true)
  expect(mixed.every(RD.isSuccess)).toBe(false)
  const guards = [RD.isLoading, RD.isFailure, RD.isNotAsked, RD.isRefreshing]
  expect(guards.map((guard) => mixed.some(guard))).toEqual([true, true, false, false])
})

test('successOrElse is getOrElse, with combine for arrays', () => {
  const status = (state: { status: string }) => state.status
  expect(RD.getOrElse(success(1), status)).toBe(1)
  expect(RD.getOrElse(loading(), status)).toBe('loading')
  expect(RD.getOrElse(RD.combine([success(1), success(2)]), status)).toEqual([1, 2])
  expect(RD.getOrElse(RD.combine([success(1), failure('down')]), status)).toBe('failure')
})

test('fold is match', () => {
  expect([notAsked(), loading(), failure('down'), success(1)].map(describeState)).toEqual([
    'not asked',
    'loading',
    { error: 'down' },
    { data: 1 },
  ])
})

test('fold on an array is match on combineAll, whose failure holds every error', () => {
  expect(describeState(RD.combineAll([success(1), success(2)]))).toEqual({ data: [1, 2] })
  expect(describeState(RD.combineAll([failure('a'), loading(), failure('b')]))).toEqual({
    error: ['a', 'b'],
  })
  expect(describeState(RD.combineAll([loading(), notAsked()]))).toBe('loading')
})

test.each([true, false])('the steps work in a MobX store (deep: %s)', (deep) => {
  const store = observable({ user: notAsked() as RD.RemoteData<string[], string> }, {}, { deep })
  const heard: unknown[] = []
  const stop = reaction(
    () => toJS(store.user),
    (state) => heard.push(state),
  )
  for (const result of [success(['Ada']), failure('down')]) {
    runInAction(() => (store.user = RD.startLoading(store.user)))
    runInAction(() => (store.user = RD.settle(store.user, result)))
  }
  stop()
  expect(heard).toEqual([
    loading(),
    success(['Ada']),
    RD.refreshing(['Ada']),
    { status: 'failure', error: 'down', data: ['Ada'] },
  ])
})
