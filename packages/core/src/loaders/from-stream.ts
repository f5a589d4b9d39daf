import { demand } from '../run/demand.js'
import type { Job } from '../run/job.js'
import { invoke, type Loader, type LoaderContext } from '../run/loader.js'
import { NoDataError } from '../state/no-data-error.js'
import { standIn } from './stand-in.js'

/**
 * A loader from a function that returns an async iterable. Each value shows as a success, an error
 * keeps the last value, and an end with no value fails with `NoDataError`. With `partial`, the values
 * are drafts of one answer: they show as refreshing, and the last as the success.
 *
 * @example
 * const price = createResource(fromStream(async function* () { yield* ticker('ACME') }))
 */
export function fromStream<A, I = void, C extends LoaderContext = LoaderContext>(
  fn: (input: I, context: C) => AsyncIterable<A> | PromiseLike<AsyncIterable<A>>,
  { partial }: { readonly partial?: boolean | undefined } = {},
): Loader<I, A, never, C> {
  async function loader(input: I, context: C & Partial<Job>): Promise<A> {
    const stream = await fn(input, context)
    demand(stream?.[Symbol.asyncIterator], 'an async iterable for fromStream', stream)
    const iterator = stream[Symbol.asyncIterator]()
    let open = true
    whenAborted(context, () => {
      // Nobody is left to tell if closing fails.
      if (open) invoke(() => iterator.return?.()).catch(() => {})
      open = false
    })

    let last: { value: A } | undefined
    try {
      while (open) {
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
    } finally {
      open = false
    }
    if (!last) throw new NoDataError('The stream ended with no value')
    return last.value
  }
  return Object.assign(standIn(fn, loader), { streams: true })
}

/** Hears of an abort, past or future, without reading a job's `signal`, which would create it. */
function whenAborted(context: LoaderContext & Partial<Job>, hear: () => void): void {
  if (context.dropped ?? context.signal.aborted) hear()
  else if (!context.show) context.signal.addEventListener('abort', hear)
  else {
    const earlier = context.onAbort
    context.onAbort = () => {
      earlier?.()
      hear()
    }
  }
}
