import { expectTypeOf, test } from 'vitest'
import {
  createResource,
  createTask,
  debounceInput,
  pollEvery,
  retryOnError,
  timeoutAfter,
  type InputSource,
  type RemoteData,
  type Resource,
  type ResourcePlugin,
} from '../index.js'

interface Job {
  done: boolean
}

interface Stream<T> {
  subscribe(next: (value: T) => void): { unsubscribe(): void }
}

declare const fetchJob: (id: number, options?: { signal: AbortSignal }) => Promise<Job>
declare const ids: InputSource<number>
declare function retry<T>(count: number): (source: Stream<T>) => Stream<T>

test('a poll function sees the typed state, beside a loader whose context has no annotation', () => {
  const job = createResource((id: number, { signal }) => fetchJob(id, { signal }), {
    input: ids,
    use: [
      retryOnError(),
      pollEvery((state) => {
        expectTypeOf(state.data).toEqualTypeOf<Job | undefined>()
        // @ts-expect-error a job has no such field
        expectTypeOf(state.data?.finished)
        return state.data?.done ? undefined : 1000
      }),
    ],
  })
  expectTypeOf(job).toEqualTypeOf<Resource<Job, Error, number>>()
})

test('a poll function that reads the error names its type, and is held to it', () => {
  const wait = (state: RemoteData<Job>) => state.error?.message.length
  createResource((id: number, { signal }) => fetchJob(id, { signal }), {
    input: ids,
    use: [pollEvery(wait)],
  })
  createResource((id: number, { signal }) => id && signal.aborted, {
    input: ids,
    // @ts-expect-error the data is no job
    use: [pollEvery(wait)],
  })
})

test('one list of plugins serves resources of any type, and changes none', () => {
  const use: ResourcePlugin[] = [debounceInput(1), timeoutAfter(1), pollEvery(1)]
  expectTypeOf(createResource(() => 1, { use })).toEqualTypeOf<Resource<number>>()
  expectTypeOf(createResource(() => '', { use, catch: Number })).toEqualTypeOf<
    Resource<string, number>
  >()
  // @ts-expect-error the list may hold plugins that are for resources only
  createTask(() => 1, { use })
})

test('use takes a list of called plugins and nothing else', () => {
  createResource(fetchJob, { input: ids, use: [retryOnError()] })
  // @ts-expect-error an RxJS operator
  createResource(fetchJob, { input: ids, use: [retry(3)] })
  // @ts-expect-error an RxJS operator
  createTask(fetchJob, { use: [retry(3)] })
  // @ts-expect-error the call is missing
  createTask(fetchJob, { use: [retryOnError] })
  // @ts-expect-error the call is missing
  createResource(fetchJob, { input: ids, use: [pollEvery] })
  // @ts-expect-error the list is missing
  createResource(fetchJob, { input: ids, use: retryOnError() })
  // @ts-expect-error a plugin cannot be made by hand
  createResource(fetchJob, { input: ids, use: [{}] })
})
