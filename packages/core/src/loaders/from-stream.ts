import { demand } from '../engine/demand.js'
import type { Job } from '../engine/job.js'
import { invoke, type Loader, type LoaderContext } from '../engine/loader.js'
import { NoDataError } from '../state/no-data-error.js'
import { standIn } from './stand-in.js'

/** How `fromStream` shows values. */
export interface StreamOptions {
  /** The values are drafts of one answer: they show as refreshing, and the last as the success. */
  readonly partial?: boolean | undefined
}

/**
 * A loader from a function that returns an async iterable. Each value shows as a success, an error
 * keeps the last value, and an end with no value fails with `NoDataError`.
 *
 * @example
 * const price = createResource(fromStream(async function* () { yield* ticker('ACME') }))
 */
export function fromStream<A, I = void>(
  fn: (input: I, context: LoaderContext) => AsyncIterable<A> | PromiseLike<AsyncIterable<A>>,
  { partial }: StreamOptions = {},
): Loader<I, A> {
  async function loader(input: I, context: LoaderContext & Partial<Job>): Promise<A> {
    const { signal } = context
    const stream = await fn(input, context)
    demand(stream?.[Symbol.asyncIterator], 'an async iterable for fromStream', stream)
    const iterator = stream[Symbol.asyncIterator]()
    // Nobody is left to tell if closing fails.
    const close = (): void => void invoke(() => iterator.return?.()).catch(() => {})

    if (signal.aborted) close()
    signal.addEventListener('abort', close)
    try {
      let last: { value: A } | undefined
      while (!signal.aborted) {
        const next = await iterator.next()
        if (next.done) break
        const data = next.value
        last = { value: data }
        if (!partial) context.emit?.(data)
        else {
          context.show?.(
            ({ progress }) => ({ status: 'refreshing', data, ...(progress && { progress }) }),
            true,
          )
        }
      }
      if (!last) throw new NoDataError('The stream ended with no value')
      return last.value
    } finally {
      signal.removeEventListener('abort', close)
    }
  }
  return Object.assign(standIn(fn, loader), { streams: true })
}
