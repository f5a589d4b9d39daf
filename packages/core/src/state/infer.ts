import type { Loading, Refreshing, RemoteData, Result } from './types.js'

/** The bound of every state parameter. */
export type AnyState = RemoteData<unknown, unknown>

/** The members of `S` that have one of these statuses. */
export type WithStatus<S, Status extends AnyState['status']> = Extract<S, { status: Status }>

// For two states write `DataOf<S> | DataOf<R>`: with `DataOf<S | R>`, hovers and declarations show
// the alias instead of the types. The same goes for `ErrorOf`.

/** The data that a state of type `S` can hold. */
export type DataOf<S> = S extends { data: infer A } ? A : never

/** The errors that a state of type `S` can hold, those under an optimistic edit included. */
export type ErrorOf<S> = S extends { error: infer E }
  ? E
  : S extends Loading<infer E>
    ? E
    : S extends Refreshing<unknown, infer E>
      ? E
      : S extends { status: 'optimistic'; previous?: infer Previous }
        ? ErrorOf<Previous>
        : never

/** What is made from the states `Parts`: a `Result` if every one of them is. */
export type Derived<Parts, A, E> = [Parts] extends [Result<unknown, unknown>]
  ? Result<A, E>
  : RemoteData<A, E>
