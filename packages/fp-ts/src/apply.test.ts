import * as RD from '@tidemark/core'
import { expect, test } from 'vitest'
import { append, map2, remoteData } from './index.js'

const failedRefresh = RD.settle(RD.success(1), RD.failure('down'))

test('not asked outranks loading, unlike in combine', () => {
  expect(append(RD.loading(), RD.notAsked())).toEqual(RD.notAsked())
  expect(RD.combine([RD.loading(), RD.notAsked()])).toEqual(RD.loading())
})

test('the leftmost state of the highest rank comes back as it is', () => {
  const first = RD.withMeta(RD.loading({ loaded: 1 }), { id: 1 })
  expect(append(first, RD.loading({ loaded: 2 }))).toBe(first)
})

test('ap sees a failure on the right, which chain would not reach', () => {
  const [left, right] = [RD.loading(), RD.failure('down')]
  expect(remoteData.ap(left, right)).toBe(right)
  expect(remoteData.chain(left, () => right)).toBe(left)
})

test('refreshing and optimistic states give their data, and the pair stays busy', () => {
  expect(append(RD.refreshing(1), RD.success(2))).toEqual(RD.refreshing([1, 2]))
  expect(append(RD.refreshing(1), RD.optimistic(2))).toEqual(RD.optimistic([1, 2]))
})

test('a failure keeps data only if both sides have some', () => {
  const add = (a: number) => (b: number) => a + b
  expect(map2(add, RD.success(2), failedRefresh)).toEqual({ ...failedRefresh, data: 3 })
  expect(map2(add, failedRefresh, RD.notAsked())).toStrictEqual(RD.failure('down'))
  expect(map2(add, failedRefresh, RD.failure('later'))).toStrictEqual(RD.failure('down'))
})
