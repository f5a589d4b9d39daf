import { failure, loading, optimistic, refreshing, success } from '@tidemark/core'
import { expect, test } from 'vitest'
import { extend, SPANS_KEPT, type Lane } from './lane.js'

test('progress adds no span, but another try or another cause does', () => {
  const first = extend([], loading(), 0, 'watcher')
  expect(extend(first, loading({ loaded: 1 }), 1, 'watcher')).toBe(first)
  expect(extend(first, { status: 'loading', attempt: 2 }, 1, 'watcher')).toHaveLength(2)
  expect(extend(first, loading(), 1, 'call')).toHaveLength(2)
})

test('a load that is held back gives its cause to the refresh, not to the edit', () => {
  const lane = extend(extend([], optimistic(1), 0, 'poll'), refreshing(1), 1, 'poll')
  expect(lane.map(({ cause }) => cause)).toEqual([undefined, 'poll'])
})

test('a failure leaves its error as text', () => {
  expect(extend([], failure(new Error('no')), 0)[0]!.error).toBe('Error: no')
})

test('a lane keeps only its newest spans', () => {
  let lane: Lane = []
  for (let n = 1; n <= 500; n++) lane = extend(lane, n % 2 ? loading() : success(n), n)
  expect(lane).toHaveLength(SPANS_KEPT)
  expect(lane.at(-1)!.start).toBe(500)
})
