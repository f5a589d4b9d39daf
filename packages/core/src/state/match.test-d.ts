import { expectTypeOf, test } from 'vitest'
import { match, refreshing, type Outcome, type RemoteData, type Result } from './index.js'

declare const state: RemoteData<number, 'gone'>
declare const result: Result<number, 'gone'>
declare const outcome: Outcome<number>

test('match returns the union of what its handlers return', () => {
  const matched = match(state, {
    notAsked: () => null,
    loading: ({ progress }) => progress,
    failure: (error, { data }) => [error, data] as const,
    success: (data) => data,
    optimistic: (_, { status }) => status,
  })
  expectTypeOf(matched).toEqualTypeOf<
    null | typeof state.progress | readonly ['gone', number | undefined] | number | 'optimistic'
  >()
  // @ts-expect-error: failure gives a string
  match(result, { success: (data) => data, failure: (error) => error }) satisfies number
})

test('match demands just the handlers that the state can reach', () => {
  match(result, { success: String, failure: String })
  match(outcome, { success: String, failure: String, notAsked: String })
  match(refreshing(1), { success: String })
  match(refreshing(1), { refreshing: String })
  // @ts-expect-error: failure is missing
  match(result, { success: String })
  // @ts-expect-error: notAsked is missing
  match(outcome, { success: String, failure: String })
  // @ts-expect-error: loading is missing
  match(state, { success: String, failure: String, notAsked: String })
  // @ts-expect-error: success is missing
  match(refreshing(1), { optimistic: String })
})

test('otherwise stands in for the rest, but hides no misspelling', () => {
  const matched = match(state, { success: (data) => data, otherwise: ({ error }) => error })
  expectTypeOf(matched).toEqualTypeOf<number | 'gone' | undefined>()
  // @ts-expect-error: no such handler
  match(state, { sucess: String, otherwise: String })
})

test('match works in generic code', () => {
  const either = <A, E>(given: RemoteData<A, E>): A | E | null =>
    match(given, { success: (data) => data, failure: (error) => error, otherwise: () => null })
  expectTypeOf(either(state)).toEqualTypeOf<number | 'gone' | null>()
})
