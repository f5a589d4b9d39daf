import * as RD from '@tidemark/core'
import fc from 'fast-check'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import { traverse } from 'fp-ts/lib/Array.js'
import { pipe } from 'fp-ts/lib/function.js'
import { expect, test } from 'vitest'
import { allStates, seeded } from '../test/states.js'
import { ap, chain, map, remoteData as M } from './index.js'

const values = allStates(fc.nat(9))
const functions = fc.func(fc.nat(9))
const wrappedFunctions = allStates<(n: number) => number>(functions)
const steps = fc.func(values)

test('map keeps identity and composition over all six statuses', () => {
  const laws = fc.property(values, functions, functions, (a, f, g) => {
    expect(M.map(a, (n) => n)).toEqual(a)
    expect(M.map(M.map(a, f), g)).toEqual(M.map(a, (n) => g(f(n))))
  })
  fc.assert(laws, seeded)
})

test('ap keeps identity, interchange and composition', () => {
  type Fn = (n: number) => number
  const compose = (f: Fn) => (g: Fn) => (n: number) => f(g(n))
  const laws = fc.property(values, wrappedFunctions, wrappedFunctions, (a, f, g) => {
    const of = M.of<string, number>
    expect(
      RD.equals(
        M.ap(
          M.of((n: number) => n),
          a,
        ),
        a,
      ),
    ).toBe(true)
    expect(
      RD.equals(
        M.ap(f, of(1)),
        M.ap(
          M.of((h: Fn) => h(1)),
          f,
        ),
      ),
    ).toBe(true)
    expect(RD.equals(M.ap(M.ap(M.map(f, compose), g), a), M.ap(f, M.ap(g, a)))).toBe(true)
  })
  fc.assert(laws, seeded)
})

test('chain keeps both identities and associativity', () => {
  const laws = fc.property(values, steps, steps, (a, f, g) => {
    expect(M.chain(M.of(1), f)).toEqual(f(1))
    expect(RD.equals(M.chain(a, M.of), a)).toBe(true)
    expect(
      RD.equals(
        M.chain(M.chain(a, f), g),
        M.chain(a, (n) => M.chain(f(n), g)),
      ),
    ).toBe(true)
  })
  fc.assert(laws, seeded)
})

test('map, ap and chain work in pipe', () => {
  const result = pipe(
    RD.success(2),
    map((a) => (b: number) => a * b),
    ap(RD.refreshing(3)),
    chain((n) => RD.success(n + 1)),
  )
  expect(result).toEqual(RD.refreshing(7))
})

test('sequenceS and sequenceT gather the data', () => {
  expect(sequenceS(M)({ a: RD.success(1), b: RD.refreshing('b') })).toEqual(
    RD.refreshing({ a: 1, b: 'b' }),
  )
  expect(sequenceT(M)(RD.success(1), RD.success('b'))).toEqual(RD.success([1, 'b']))
  expect(sequenceT(M)(RD.loading(), RD.success(1), RD.notAsked())).toEqual(RD.notAsked())
})

test('traverse gives every result, or the first failure', () => {
  const halveAll = traverse(M)((n: number) => (n % 2 ? RD.failure(`${n} is odd`) : M.of(n / 2)))
  expect(halveAll([2, 4])).toEqual(RD.success([1, 2]))
  expect(halveAll([2, 3, 5])).toEqual(RD.failure('3 is odd'))
})
