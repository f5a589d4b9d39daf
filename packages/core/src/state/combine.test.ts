import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded, states } from '../../test/arbitraries.js'
import {
  combine,
  combineAll,
  failure,
  hasData,
  loading,
  notAsked,
  refreshing,
  settle,
  startLoading,
  success,
  type RemoteData,
} from './index.js'

/** The joining rule as the manual words it, over all parts at once. */
function byTheRule(parts: RemoteData<unknown, unknown>[]) {
  const order = ['failure', 'loading', 'notAsked', 'optimistic', 'refreshing']
  const status = order.find((it) => parts.some((part) => part.status === it)) ?? 'success'
  const leading = parts.filter((part) => part.status === status)
  const [first = success()] = leading
  const reports = leading.flatMap((part) => part.progress ?? [])
  const sum = (key: 'loaded' | 'total') => reports.reduce((all, it) => all + it[key]!, 0)
  const total = reports.every((it) => 'total' in it) && { total: sum('total') }
  const whole = parts.every(hasData)
  return {
    status,
    ...(whole && { data: parts.map((part) => part.data) }),
    ...(whole && parts.some((part) => part.placeholder) && { placeholder: true }),
    ...('error' in first && { error: first.error }),
    ...('attempt' in first && { attempt: first.attempt }),
    ...(reports.length > 0 && { progress: { loaded: sum('loaded'), ...total } }),
  }
}

test('combine follows the joining rule', () => {
  fc.assert(
    fc.property(fc.array(states, { maxLength: 4 }), (parts) => {
      expect(combine(parts)).toStrictEqual(byTheRule(parts))
    }),
    { ...seeded, numRuns: 5_000 },
  )
})

test('nothing combines to a success', () => {
  expect(combine([])).toStrictEqual(success([]))
  expect(combine({})).toStrictEqual(success({}))
})

test('the same state twice counts twice', () => {
  const part = loading({ loaded: 1, total: 2 })
  expect(combine([part, loading(), part])).toStrictEqual(loading({ loaded: 2, total: 4 }))
})

test('a record keeps its keys, __proto__ and status too', () => {
  const { data } = combine({ ['__proto__']: success({ admin: true }), status: refreshing(1) })
  expect(Object.entries(data!)).toStrictEqual([
    ['__proto__', { admin: true }],
    ['status', 1],
  ])
  expect(Object.getPrototypeOf(data)).toBe(Object.prototype)
})

test('combine takes 200,000 parts', () => {
  const numbers = Array.from({ length: 200_000 }, (_, index) => index)
  expect(combine(numbers.map(success)).data).toHaveLength(200_000)
  expect(combine(numbers.map(() => loading({ loaded: 1 })))).toEqual(loading({ loaded: 200_000 }))
  expect(combineAll(numbers.map(failure)).error).toHaveLength(200_000)
})

test.each([undefined, null, 3, { status: 'done' }])('%j as a part is a TypeError', (part) => {
  expect(() => combine([success(1), part as never])).toThrow(/^Expected a state, got /)
})

test('combineAll gives the error of every failed part, in order', () => {
  const retrying = startLoading(failure('retried'))
  const parts = { a: failure(['a']), b: retrying, c: settle(success(1), failure()) }
  expect(combineAll(parts)).toStrictEqual(failure([['a'], undefined]))
})

test("combineAll gives a busy state's one error, and none where there is none", () => {
  const retrying = [startLoading(failure('a')), startLoading(failure('b'))]
  expect(combineAll(retrying)).toStrictEqual({ status: 'loading', error: ['a'] })
  expect(combineAll([loading(), notAsked()])).toStrictEqual(loading())
  expect(combineAll([success(1)])).toStrictEqual(success([1]))
})
