import fc from 'fast-check'

/** How often each of the resource's own calls is made. */
const CALLS = { load: 4, refresh: 5, cancel: 2, reset: 1, setData: 1, updateData: 1, dispose: 0.2 }

/** What else a program does without waiting. */
const MOVES = { watch: 4, unwatch: 4, settled: 1, setInput: 3, setQuietly: 2, announce: 1 }

/** What the outside world does, each in a tick of its own. */
const EVENTS = { tick: 6, read: 3, answer: 10, fail: 4, progress: 3, emit: 4, readSignal: 1 }
const WRITE_EVENTS = { arrive: 8, reply: 8, refuse: 4 }

export type Act = keyof typeof CALLS | keyof typeof MOVES | 'mutate'
export type Event = keyof typeof EVENTS | keyof typeof WRITE_EVENTS

/** The places where the engine runs a user's code, which may call back in. */
export type Hook = 'listener' | 'abort' | 'loader' | 'send'

/** `dice` makes the step's own choices. With a `hook`, the step waits to be taken from in there. */
export type Step =
  { kind: Act; dice: number; hook?: Hook } | { kind: Event; dice: number; hook?: never }

const setups = fc.record({
  input: fc.constantFrom('store', 'store', 'observable', 'none'),
  first: fc.constantFrom(0, 0, 0, undefined),
  initial: fc.constantFrom(
    ...([undefined, undefined, undefined, 'success', 'success', 'notAsked'] as const),
    ...(['failure', 'staleFailure', 'loading', 'refreshing', 'optimistic'] as const),
  ),
  manual: fc.constantFrom(false, false, false, true),
  keepPrevious: fc.boolean(),
  live: fc.constantFrom(false, false, true),
  sameInput: fc.boolean(),
  catch: fc.boolean(),
  plugins: fc.constantFrom(false, false, true),
})

export type Setup = typeof setups extends fc.Arbitrary<infer S> ? S : never

/** Picks among the keys by their weights. */
function weighted<K extends string>(weights: Record<K, number>) {
  const entries = Object.entries<number>(weights)
  return fc.constantFrom(...entries.flatMap(([key, weight]) => Array<K>(weight * 5).fill(key as K)))
}

/** A resource's options and a list of steps, with or without edits. */
export function scenarios(withEdits: boolean) {
  const dice = fc.nat(2 ** 30)
  const calls = { ...CALLS, mutate: withEdits ? 16 : 0 }
  const acts = weighted({ ...calls, ...MOVES })
  const events = withEdits ? weighted({ ...EVENTS, ...WRITE_EVENTS }) : weighted(EVENTS)
  const hooks = fc.constantFrom('listener', 'listener', 'listener', 'loader', 'send')
  const step: fc.Arbitrary<Step> = fc.oneof(
    { weight: 8, arbitrary: fc.record({ kind: acts, dice }) },
    { weight: 10, arbitrary: fc.record({ kind: events, dice }) },
    { weight: 2, arbitrary: fc.record({ kind: acts, dice, hook: hooks }) },
    {
      weight: 1,
      arbitrary: fc.record({ kind: weighted(calls), dice, hook: fc.constant('abort') }),
    },
  )
  return fc.record({ setup: setups, steps: fc.array(step, { maxLength: 80, size: 'max' }) })
}

/** Spends one number on several choices. `roll(n)` gives 0 to n - 1, and 0 once it has run out. */
export function roller(dice: number) {
  return (sides: number) => {
    const face = dice % sides
    dice = Math.floor(dice / sides)
    return face
  }
}

export type Roll = ReturnType<typeof roller>
