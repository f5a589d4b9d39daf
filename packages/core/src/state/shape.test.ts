import fc from 'fast-check'
import { expect, test } from 'vitest'
import { falsyValues, seeded, states } from '../../test/arbitraries.js'
import { isRemoteData } from './index.js'

test('every state is remote data', () => {
  fc.assert(fc.property(states, isRemoteData), seeded)
})

test('nothing else is', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const cycle: Record<string, unknown> = { status: 'optimistic', data: 1 }
  cycle.previous = cycle
  const others = [
    ...falsyValues,
    'success',
    proxy,
    cycle,
    { status: 'toString' },
    { status: 'success' },
    { status: 'failure', data: 1 },
    { status: 'success', data: 1, error: undefined },
    { status: 'loading', data: undefined },
    { status: 'loading', progress: 0.5 },
  ]
  expect(others.map(isRemoteData)).toStrictEqual(others.map(() => false))
})

test('an optional field that is undefined counts as absent', () => {
  expect(isRemoteData({ status: 'loading', progress: undefined, meta: undefined })).toBe(true)
})
