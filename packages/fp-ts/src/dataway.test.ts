import * as RD from '@tidemark/core'
import * as Dataway from 'dataway'
import fc from 'fast-check'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import { traverse } from 'fp-ts/lib/Array.js'
import * as Either from 'fp-ts/lib/Either.js'
import { eqStrict } from 'fp-ts/lib/Eq.js'
import * as Option from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { plainStates, seeded } from '../test/states.js'
import * as Ours from './index.js'

type State<A = unknown> = Ours.RemoteData<string, A>

/** Written without the bridge, so that a fault in it cannot hide on both sides. */
function theirs<A>(state: State<A>): Dataway.Dataway<string, A> {
  if (state.status === 'notAsked') return Dataway.notAsked
  if (state.status === 'loading') return Dataway.loading
  if (state.status === 'failure') return Dataway.failure(state.error)
  if (state.status === 'success') return Dataway.success(state.data)
  throw new Error(`dataway has no ${state.status} state`)
}

function agree(ours: State, expected: unknown) {
  expect(theirs(ours)).toStrictEqual(expected)
}

const values = fc.constantFrom<unknown>(0, 1, '', 'a', false, null, undefined)
const states = plainStates(values)
const pair = (a: unknown) => (b: unknown) => [a, b]
const triple = (a: unknown) => (b: unknown) => (c: unknown) => [a, b, c]

test('map, ap and chain agree with dataway, on the instance and in pipeable form', () => {
  const same = fc.property(states, states, fc.func(states), (a, b, step) => {
    const [ourPair, theirPair] = [Ours.map(pair)(a), Dataway.map(pair)(theirs(a))]
    const theirStep = (value: unknown) => theirs(step(value))
    agree(Ours.remoteData.map(a, Array.of), Dataway.dataway.map(theirs(a), Array.of))
    agree(Ours.ap(b)(ourPair), Dataway.ap(theirs(b))(theirPair))
    agree(Ours.remoteData.ap(ourPair, b), Dataway.dataway.ap(theirPair, theirs(b)))
    agree(Ours.chain(step)(a), Dataway.chain(theirStep)(theirs(a)))
    agree(Ours.remoteData.chain(a, step), Dataway.dataway.chain(theirs(a), theirStep))
  })
  fc.assert(same, seeded)
})

test('append, map2 and map3 agree with dataway', () => {
  const same = fc.property(states, states, states, (a, b, c) => {
    agree(Ours.append(a, b), Dataway.map2(pair, theirs(a), theirs(b)))
    agree(Ours.map2(pair, a, b), Dataway.map2(pair, theirs(a), theirs(b)))
    agree(Ours.map3(triple, a, b, c), Dataway.map3(triple, theirs(a), theirs(b), theirs(c)))
  })
  fc.assert(same, seeded)
})

test('sequenceS, sequenceT and traverse agree with dataway', () => {
  const same = fc.property(states, states, fc.array(states, { maxLength: 5 }), (a, b, list) => {
    const [M, D] = [Ours.remoteData, Dataway.dataway]
    agree(sequenceS(M)({ a, b }), sequenceS(D)({ a: theirs(a), b: theirs(b) }))
    agree(sequenceT(M)(a, b), sequenceT(D)(theirs(a), theirs(b)))
    agree(traverse(M)((state: State) => state)(list), traverse(D)(theirs)(list))
  })
  fc.assert(same, seeded)
})

test('fold, getEq, flatten and the guards agree with dataway', () => {
  const handlers = [
    () => ['notAsked'],
    () => ['loading'],
    pair('failure'),
    pair('success'),
  ] as const
  const same = fc.property(states, states, plainStates(states), (a, b, nested) => {
    expect(Ours.fold(...handlers)(a)).toEqual(Dataway.fold(...handlers)(theirs(a)))
    expect(Ours.getEq(eqStrict, eqStrict).equals(a, b)).toBe(
      Dataway.getEq(eqStrict, eqStrict).equals(theirs(a), theirs(b)),
    )
    agree(RD.flatten(nested), Dataway.flatten(Dataway.dataway.map(theirs<State>(nested), theirs)))
    expect(RD.isNotAsked(a)).toBe(Dataway.isNotAsked(theirs(a)))
    expect(RD.isLoading(a)).toBe(Dataway.isLoading(theirs(a)))
    expect(RD.isFailure(a)).toBe(Dataway.isFailure(theirs(a)))
    expect(RD.isSuccess(a)).toBe(Dataway.isSuccess(theirs(a)))
  })
  fc.assert(same, seeded)
})

test('fromEither, fromOption and fromNullable agree with dataway', () => {
  const same = fc.property(values, (value) => {
    const option = Option.fromNullable(value)
    const either = Either.fromOption(() => 'missing')(option)
    agree(Ours.fromOption('missing')(option), Dataway.fromOption('missing')(option))
    agree(Ours.fromEither(either), Dataway.fromEither(either))
    agree(RD.fromNullable(value), Dataway.fromNullable(value))
  })
  fc.assert(same, seeded)
})
