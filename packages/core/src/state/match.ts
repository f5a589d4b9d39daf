import type { AnyState, DataOf, ErrorOf, WithStatus } from './infer.js'

type Showing<S> = WithStatus<S, 'success' | 'refreshing' | 'optimistic'>

/** Each handler has a type parameter of its own, so that their results join as a union. */
interface Handlers<S, NotAsked, Loading, Failure, Success, Refreshing, Optimistic, Empty, Other> {
  notAsked?: (state: WithStatus<S, 'notAsked'>) => NotAsked
  loading?: (state: WithStatus<S, 'loading'>) => Loading
  /** The last good data, if any, is in `state`. */
  failure?: (error: ErrorOf<S>, state: WithStatus<S, 'failure'>) => Failure
  /** Also takes refreshing, optimistic and empty states that have no handler of their own. */
  success?: (data: DataOf<S>, state: Showing<S>) => Success
  refreshing?: (data: DataOf<S>, state: WithStatus<S, 'refreshing'>) => Refreshing
  optimistic?: (data: DataOf<S>, state: WithStatus<S, 'optimistic'>) => Optimistic
  /** Takes the place of `success` when the data is `undefined`. */
  empty?: (state: Showing<S>) => Empty
  /** Stands in for any handler that is still missing. */
  otherwise?: (state: S) => Other
}

type FallsBack = 'refreshing' | 'optimistic'

/** The handlers that these statuses demand. */
type Needed<Status extends string> =
  | Record<Status extends FallsBack ? 'success' : Status, object>
  | ('success' extends Status ? never : Record<Status, object>)
  | { otherwise: object }

type AnyHandlers = Partial<Record<string, (...args: unknown[]) => unknown>>

/**
 * Calls the handler for the state's status, and returns what it returns. The compiler demands
 * `notAsked`, `loading`, `failure` and `success`, as far as the state's type can reach them, unless
 * there is an `otherwise`.
 *
 * @example
 * match(user, {
 *   success: ({ name }) => name,
 *   failure: (error) => error.message,
 *   otherwise: () => 'Loading…',
 * })
 */
export function match<
  S extends AnyState,
  N = never,
  L = never,
  F = never,
  A = never,
  R = never,
  O = never,
  E = never,
  Other = never,
>(
  state: S,
  handlers: Handlers<S, N, L, F, A, R, O, E, Other> & Needed<S['status']>,
): N | L | F | A | R | O | E | Other
export function match(state: AnyState, given: object): unknown {
  const handlers = given as AnyHandlers
  const failed = state.status === 'failure'
  const showing = !failed && 'data' in state
  let name: string = state.status
  if (showing && (name === 'success' || !handlers[name])) {
    name = state.data === undefined && handlers.empty ? 'empty' : 'success'
  }
  if (handlers[name]) {
    return failed || (showing && name !== 'empty')
      ? handlers[name]!(failed ? state.error : state.data, state)
      : handlers[name]!(state)
  }
  if (handlers.otherwise) return handlers.otherwise(state)
  throw new TypeError(`match needs a "${name}" or "otherwise" handler`)
}
