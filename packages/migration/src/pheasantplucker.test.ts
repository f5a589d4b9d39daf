import { createRequire } from 'node:module'
import * as RD from '@tidemark/core'
import { empty, failure, success, withMeta } from '@tidemark/core'
import * as kit from '@tidemark/testing'
import { expect, test } from 'vitest'

// It ships no types.
const P = createRequire(import.meta.url)('@pheasantplucker/failables')

type State = RD.Result<unknown, unknown>

/** A state in the layout of their `hydrate`. */
function hydrate(state: State) {
  const payload = RD.isFailure(state) ? state.error : state.data
  return { kind: RD.isEmpty(state) ? 'empty' : state.status, payload, meta: state.meta }
}

function passes(assertion: () => void) {
  return RD.isSuccess(RD.attempt(assertion))
}

const meta = { page: 1 }
const pairs: [State, unknown][] = [
  ...[0, '', null, 'a', { id: [1] }].flatMap((payload): [State, unknown][] => [
    [success(payload), P.success(payload)],
    [failure(payload), P.failure(payload)],
  ]),
  [empty(), P.empty()],
]

test('meta is added with withMeta', () => {
  expect(hydrate(withMeta(success(1), meta))).toEqual(P.hydrate(P.success(1, meta)))
  expect(hydrate(withMeta(failure('x'), meta))).toEqual(P.hydrate(P.failure('x', meta)))
  expect(hydrate(withMeta(empty(), meta))).toEqual(P.hydrate(P.empty(meta)))
})

test('success() is empty, and an empty is also a success', () => {
  expect([P.isEmpty(P.success()), P.isSuccess(P.empty())]).toEqual([true, true])
  expect([RD.isEmpty(success()), RD.isSuccess(empty())]).toEqual([true, true])
})

test('payload, meta and hydrate are fields', () => {
  for (const [ours, theirs] of pairs) expect(hydrate(ours)).toEqual(P.hydrate(theirs))
  expect(success(1).data).toBe(P.payload(P.success(1)))
  expect(failure('x').error).toBe(P.payload(P.failure('x')))
  expect(withMeta(empty(), meta).meta).toEqual(P.meta(P.empty(meta)))
})

test('isFailable is isRemoteData, and the other guards keep their names', () => {
  for (const [ours, theirs] of pairs) {
    expect(RD.isRemoteData(ours)).toBe(P.isFailable(theirs))
    expect([RD.isSuccess(ours), RD.isFailure(ours), RD.isEmpty(ours)]).toEqual([
      P.isSuccess(theirs),
      P.isFailure(theirs),
      P.isEmpty(theirs),
    ])
  }
  for (const other of [{}, [], 'a', 1]) expect(RD.isRemoteData(other)).toBe(P.isFailable(other))
})

test('anyFailed, firstFailure and combine agree on every list of two', () => {
  for (const [a, theirA] of pairs) {
    for (const [b, theirB] of pairs) {
      const [ours, theirs] = [
        [a, b],
        [theirA, theirB],
      ]
      const first = RD.firstFailure(ours)
      expect(RD.anyFailed(ours)).toBe(P.anyFailed(theirs))
      expect(first && hydrate(first)).toEqual(
        P.firstFailure(theirs) && P.hydrate(P.firstFailure(theirs)),
      )
      expect(hydrate(RD.combine(ours))).toEqual(P.hydrate(P.flattenResults(theirs)))
    }
  }
})

test('extractPayloads is partition, which keeps data and errors apart', () => {
  expect(P.extractPayloads([P.success(1), P.failure('x'), P.success(2)])).toEqual([1, 'x', 2])
  expect(RD.partition([success(1), failure('x'), success(2)])).toEqual({
    data: [1, 2],
    errors: ['x'],
  })
})

test('makeItFailable is attempt, which keeps the error rather than its text', async () => {
  const work = () => Promise.reject(new Error('down'))
  expect(await P.makeItFailable(work)()).toEqual(P.failure('Error: down'))
  kit.assertFailure(await RD.attempt(work), new Error('down'))
})

test('the five assertions pass and fail alike, with the state first', () => {
  for (const [ours, theirs] of pairs) {
    const verdicts: [() => void, () => void][] = [
      [() => kit.assertSuccess(ours), () => P.assertSuccess(theirs)],
      [() => kit.assertSuccess(ours, { id: [1] }), () => P.assertSuccess(theirs, { id: [1] })],
      [() => kit.assertSuccessWhich(ours, Boolean), () => P.assertSuccessWhich(Boolean, theirs)],
      [() => kit.assertSuccessTyped(ours, 'object'), () => P.assertSuccessTyped('object', theirs)],
      [() => kit.assertFailure(ours), () => P.assertFailure(theirs)],
      [() => kit.assertFailure(ours, 'a'), () => P.assertFailure(theirs, 'a')],
      [() => kit.assertEmpty(ours), () => P.assertEmpty(theirs)],
    ]
    for (const [here, there] of verdicts) expect(passes(here)).toBe(passes(there))
  }
})

test.each(['1', undefined])('only theirs lets the data 1 pass for %o', (expected) => {
  expect(passes(() => P.assertSuccess(P.success(1), expected))).toBe(true)
  expect(passes(() => kit.assertSuccess(success(1), expected))).toBe(false)
})
