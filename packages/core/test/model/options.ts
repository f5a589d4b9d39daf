import {
  failure,
  loading,
  notAsked,
  optimistic,
  pollEvery,
  refreshing,
  refreshOnFocus,
  retryOnError,
  success,
  timeoutAfter,
  type InputSource,
  type ResourceOptions,
} from '../../src/index.js'
import type { ReadRules, State } from './read-rules.js'
import type { Setup } from './scenario.js'
import { keyOf, toData } from './server.js'

type Options = ResourceOptions<string, unknown, number | undefined>

/** The clock never moves, so these change no state. They stand in the way, and they hold timers. */
const PLUGINS = [retryOnError({ times: 0 }), timeoutAfter(1000), pollEvery(1000), refreshOnFocus()]

/** The error that a failure must hold for something thrown. */
export function errorFor(setup: Setup, thrown: Error) {
  return setup.catch ? `caught ${thrown.message}` : thrown
}

/** Gives the options that a setup stands for, and starts the rules from the same place. */
export function toOptions(rules: ReadRules, store: InputSource<number>): Options {
  const { setup } = rules
  const first = setup.input === 'none' ? undefined : setup.first
  const data = toData(first, 'initial')
  const error = 'initial error'
  const starts = {
    notAsked: [notAsked(), {}],
    success: [success(data), { data }],
    failure: [failure(error), { error }],
    staleFailure: [
      { status: 'failure', error, data },
      { error, data },
    ],
    loading: [loading({ loaded: 1 }), {}],
    refreshing: [refreshing(data), { data }],
    optimistic: [optimistic(`${data} unsaved`, success(data)), { data }],
  } satisfies Record<string, [State, ReadRules['known']]>
  const [initial, known] = setup.initial ? starts[setup.initial] : [undefined, {}]

  rules.known = known
  if (initial) rules.offered = first
  rules.recallInput()
  const spared = initial?.status === 'success' || initial?.status === 'failure'
  rules.due = !!rules.current && !setup.manual && !spared
  rules.show()

  const observable: InputSource<number> = {
    subscribe: (listener) => ({ unsubscribe: store.subscribe(listener) as () => void }),
  }
  return {
    input: { store, observable, none: undefined }[setup.input],
    initial,
    manual: setup.manual,
    keepPrevious: setup.keepPrevious,
    live: setup.live,
    sameInput: setup.sameInput ? (a, b) => keyOf(a) === keyOf(b) : undefined,
    catch: setup.catch ? (thrown) => errorFor(setup, thrown as Error) : undefined,
    use: setup.plugins ? PLUGINS : undefined,
  }
}
