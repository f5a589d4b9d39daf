import type { RemoteData } from '@tidemark/core'

/** The bound of every state parameter. */
export type AnyState = RemoteData<unknown, unknown>

/** The data that a state of type `S` can hold. */
export type DataOf<S> = S extends { data: infer A } ? A : never

/** The errors that a state of type `S` can hold. */
export type ErrorOf<S> = S extends { error: infer E }
  ? E
  : S extends { status: 'loading' | 'refreshing'; error?: infer E }
    ? E
    : never
