import type { Edit } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import type { Options } from './harness.js'
import type { Fed, Screen, Stage } from './stage.js'

type AnyEdit = Edit<unknown, unknown, unknown>

/** An error that says the server did not take the write, so that a query has nothing to check. */
export const refusal = Object.assign(new Error('refused'), { status: 409 })

interface List extends Fed {
  readonly screen: Screen
  /** Every edit's `send`, for the case to answer. */
  readonly send: Fed['loader']
  /** Appends a letter by an edit, and waits until it shows. */
  readonly add: (
    letter: string,
    more?: Partial<AnyEdit>,
  ) => Promise<{ result: ReturnType<Fed['mutate']> }>
  /** The renders so far, each as in `'optimistic xA'`. */
  readonly frames: () => string[]
}

/** A watched resource that holds the list `['x']`, ready to be edited. */
export async function loadedList(t: Stage, options?: Options): Promise<List> {
  const made = await t.loaded(['x'], options)
  const send = manualLoader<unknown, unknown>()
  return {
    ...made,
    send,
    async add(letter, more) {
      const update = (list: unknown): string[] => [...(list as string[]), letter]
      const result = made.mutate({ update, send, ...more })
      await t.flush()
      return { result }
    },
    frames: () =>
      made.screen.states.map(({ status, data }) =>
        data ? `${status} ${(data as string[]).join('')}` : status,
      ),
  }
}
