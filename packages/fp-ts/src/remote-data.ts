import type * as RD from '@tidemark/core'

/** Core's `RemoteData<A, E>` with the error first, as fp-ts orders types. The values are the same. */
export type RemoteData<E, A> = RD.RemoteData<A, E>

/** The name under which fp-ts knows {@link RemoteData}, as in `Kind2<URI, E, A>`. */
export const URI = '@tidemark/RemoteData'

/** The name under which fp-ts knows {@link RemoteData}, as in `Kind2<URI, E, A>`. */
export type URI = typeof URI

declare module 'fp-ts/lib/HKT' {
  interface URItoKind2<E, A> {
    readonly [URI]: RemoteData<E, A>
  }
}
