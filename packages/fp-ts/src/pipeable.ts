import * as RD from '@tidemark/core'
import type { RemoteData } from './remote-data.js'

/** Core's `map`, for `pipe`: transforms the data, and leaves a state without data as it is. */
export function map<A, B>(f: (a: A) => B): <E = never>(fa: RemoteData<E, A>) => RemoteData<E, B> {
  return <E>(fa: RemoteData<E, A>) => RD.map(fa, (data) => f(data as A)) as RemoteData<E, B>
}

/** Core's `flatMap`, for `pipe`: goes on with the data, and stops at a state without any. */
export function chain<E = never, A = never, B = never>(
  f: (a: A) => RemoteData<E, B>,
): <E2 = never>(fa: RemoteData<E2, A>) => RemoteData<E | E2, B> {
  return <E2>(fa: RemoteData<E2, A>) =>
    RD.flatMap(fa, (data) => f(data as A)) as RemoteData<E | E2, B>
}
