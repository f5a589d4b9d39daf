import { demand } from '../checks/demand.js'
import { invoke } from '../platform/promises.js'
import { Job, JOB } from '../run/job.js'
import type { Loader, LoaderContext } from '../run/loader.js'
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
    // A spread copy of the context has lost `emit`, and one built by hand has no job.
    const job = context[JOB]
    const stream = await fn(input, context)
    demand(stream?.[Symbol.asyncIterator], 'an async iterable for fromStream', stream)
    const iterator = stream[Symbol.asyncIterator]()
    let open = true
    whenAborted(context, () => {
      // Nobody is left to tell if closing fails.
      if (open) invoke(() => iterator.return?.()).catch(() => {})
      open = false
    })

    let last: { readonly value: A } | undefined
    const step = (): Promise<IteratorResult<A>> => iterator.next()
    try {
      while (open) {
        // A generator's body starts with its first step, which so belongs to the loader's start.
        const next = await (job && !last ? job.enter(step) : step())
        if (next.done) break
        last = { value: next.value }
        if (partial) job?.report({ type: 'draft', data: next.value })
        else if (context.emit) context.emit(next.value)
        else job?.emit(next.value)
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
function whenAborted(context: LoaderContext, hear: () => void): void {
  const job = context instanceof Job ? context : undefined
  if ((job ?? context.signal).aborted) return hear()
  if (job) job.onAbort(hear)
  else context.signal.addEventListener('abort', hear)
}
