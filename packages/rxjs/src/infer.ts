import type { RemoteData } from '@tidemark/core'

/** The bound of every state parameter. */
export type AnyState = RemoteData<unknown, unknown>
