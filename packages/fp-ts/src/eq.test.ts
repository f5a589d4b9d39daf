import * as RD from '@tidemark/core'
import { expect, test } from 'vitest'
import { getEq } from './index.js'

const eq = getEq<string, number[]>(
  { equals: (a, b) => a.toLowerCase() === b.toLowerCase() },
  { equals: (a, b) => a.join() === b.join() },
)

const distinctStates = (down: string) => [
  RD.notAsked(),
  RD.loading(),
  RD.loading({ loaded: 1 }),
  RD.startLoading(RD.failure(down)),
  RD.failure(down),
  RD.failure('slow'),
  RD.settle(RD.success([1]), RD.failure(down)),
  RD.success([1]),
  RD.success([2]),
  RD.refreshing([1]),
  RD.optimistic([1]),
]

test('each state equals its copy by the given instances, and no other state', () => {
  for (const [i, a] of distinctStates('down').entries()) {
    for (const [j, b] of distinctStates('DOWN').entries()) expect(eq.equals(a, b)).toBe(i === j)
  }
})
