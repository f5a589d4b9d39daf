import fc from 'fast-check'
import { test } from 'vitest'
import { seeded, states, statesOf, values } from '../../test/arbitraries.js'
import {
  combine,
  equals,
  flatMap,
  flatten,
  isRemoteData,
  map,
  mapError,
  success,
  type RemoteData,
} from './index.js'

type State<A = unknown> = RemoteData<A, unknown>
type Fn = (value: unknown) => unknown

const functions = fc.func<[unknown], unknown>(values)
const steps = fc.func<[unknown], State>(states)
const heldFunctions = statesOf(functions, values)

const ap = <B>(fn: State<(value: unknown) => B>, value: State): State<B> =>
  map(combine([fn, value]), ([f, x]) => f(x))

/** Both sides are well-formed states, and equal. */
function law<T extends [unknown, ...unknown[]]>(
  name: string,
  inputs: { [K in keyof T]: fc.Arbitrary<T[K]> },
  sides: (...args: T) => [State, State],
) {
  test(`${name} holds`, () => {
    const property = fc.property(fc.tuple<T>(...inputs), (args) => {
      const [left, right] = sides(...args)
      return isRemoteData(left) && isRemoteData(right) && equals(left, right)
    })
    fc.assert(property, { ...seeded, numRuns: 3_000 })
  })
}

law('functor identity', [states], (s) => [map(s, (x) => x), s])
law('functor composition', [states, functions, functions], (s, f, g) => [
  map(map(s, f), g),
  map(s, (x) => g(f(x))),
])
law('error functor identity', [states], (s) => [mapError(s, (x) => x), s])
law('error functor composition', [states, functions, functions], (s, f, g) => [
  mapError(mapError(s, f), g),
  mapError(s, (x) => g(f(x))),
])

law('applicative identity', [states], (s) => [
  ap(
    success((x: unknown) => x),
    s,
  ),
  s,
])
law('applicative homomorphism', [functions, values], (f, x) => [
  ap(success(f), success(x)),
  success(f(x)),
])
law('applicative interchange', [heldFunctions, values], (u, x) => [
  ap(u, success(x)),
  ap(
    success((f: unknown) => (f as Fn)(x)),
    u,
  ),
])
law('applicative composition', [heldFunctions, heldFunctions, states], (u, v, w) => {
  const composed = map(u, (f) => (g: unknown) => (x: unknown) => f((g as Fn)(x)))
  return [ap(ap(composed, v), w), ap(u, ap(v, w))]
})

law('monad left identity', [values, steps], (x, f) => [flatMap(success(x), f), f(x)])
law('monad right identity', [states], (s) => [flatMap(s, success), s])
law('monad associativity', [states, steps, steps], (s, f, g) => [
  flatMap(flatMap(s, f), g),
  flatMap(s, (x) => flatMap(f(x), g)),
])
law('flatMap as flatten after map', [states, steps], (s, f) => [flatMap(s, f), flatten(map(s, f))])
