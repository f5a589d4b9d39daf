import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seeded, states } from '../../test/arbitraries.js'
import { failure, flatMap, loading, run, success, withMeta, type RemoteData } from './index.js'

type State = RemoteData<unknown, unknown>
type Body = (get: (state: State) => Generator<State, unknown>) => Generator<State, State>

/** Each way to run a body, with its outcome as a promise. */
const runners = {
  sync: async (body: Body) => run(({ get }) => body(get)),
  async: (body: Body) =>
    run(async function* ({ get }) {
      return yield* body(get)
    }),
}

describe.each(Object.entries(runners))('a %s run', (_, go) => {
  test('is a chain of flatMap', async () => {
    const property = fc.asyncProperty(states, states, states, async (a, b, last) => {
      const seen: unknown[][] = [[], []]
      const note = (side: number, data: unknown, next: State) => (seen[side]!.push(data), next)
      const ran = await go(function* (get) {
        return note(0, yield* get(note(0, yield* get(a), b)), last)
      })
      expect(ran).toStrictEqual(flatMap(a, (x) => flatMap(note(1, x, b), (y) => note(1, y, last))))
      expect(seen[0]).toStrictEqual(seen[1])
    })
    await fc.assert(property, seeded)
  })

  test('returns the same failure that stops it, and runs finally but not catch', async () => {
    const stop = withMeta(failure('e'), { page: 1 })
    const log: unknown[] = []
    const ran = await go(function* (get) {
      try {
        try {
          yield* get(success(1))
          yield* get(stop)
          log.push('went on')
        } catch {
          log.push('catch')
        } finally {
          log.push(yield* get(success('inner')))
          yield* get(failure('cleanup'))
          log.push('went on in finally')
        }
      } finally {
        log.push('outer')
      }
      return success(1)
    })
    expect(ran).toBe(stop)
    expect(log).toStrictEqual(['inner', 'outer'])
  })

  test('throws what the generator throws, in a finally block too', async () => {
    const fail = () => JSON.parse('{') as State
    const early = go(function* (get) {
      yield* get(success(1))
      return fail()
    })
    await expect(early).rejects.toThrow(SyntaxError)
    const late = go(function* (get) {
      try {
        return success(yield* get(loading()))
      } finally {
        fail()
      }
    })
    await expect(late).rejects.toThrow(SyntaxError)
  })

  test('takes 50,000 steps', async () => {
    const ran = await go(function* (get) {
      let sum = 0
      for (let step = 0; step < 50_000; step++) sum += Number(yield* get(success(1)))
      return success(sum)
    })
    expect(ran).toStrictEqual(success(50_000))
  })

  test('refuses to get or return what is no state, and still cleans up', async () => {
    const refusal = new TypeError('run can only get and return states, got 3')
    const returning = go(function* (get) {
      return (yield* get(success(3))) as never
    })
    await expect(returning).rejects.toThrow(refusal)
    let cleaned = false
    const getting = go(function* (get) {
      try {
        return success(yield* get(3 as never))
      } finally {
        cleaned = true
      }
    })
    await expect(getting).rejects.toThrow(refusal)
    expect(cleaned).toBe(true)
  })
})

test('in an async generator get takes promises, and a rejection is thrown where it is got', async () => {
  const ran = await run(async function* ({ get }) {
    const first = yield* get(Promise.resolve(success(1)))
    try {
      return success(yield* get(Promise.reject<State>('no')))
    } catch (thrown) {
      return yield* get(Promise.resolve(failure([first, thrown])))
    }
  })
  expect(ran).toStrictEqual(failure([1, 'no']))
})

test.each([3, () => success(1)])('%o is refused, as it is no generator function', (given) => {
  expect(() => run(given as never)).toThrow(/^run expected a generator function, got /)
})
