import { match, type RemoteData } from '@tidemark/core'

export const answer = async (): Promise<number> => 42

/** Compiles only for states of numbers, so that types which have decayed to `any` are noticed. */
export function tell<A>(states: readonly RemoteData<A>[] & Exact<A>): string[] {
  return states.map((state: RemoteData<unknown>) =>
    match(state, { success: (data) => `success: ${String(data)}`, otherwise: () => state.status }),
  )
}

type Exact<A> = 0 extends 1 & A ? never : [A] extends [number] ? unknown : never
