import { expectTypeOf, test } from 'vitest'
import {
  createResource,
  createTask,
  debounceInput,
  failure,
  fromResult,
  fromStream,
  pollEvery,
  refreshOnFocus,
  refreshOnReconnect,
  retryOnError,
  success,
  timeoutAfter,
  type RemoteData,
} from '../index.js'

declare const count: () => Promise<number>
declare const ticks: () => AsyncIterable<number>
const checked = () => (Math.random() ? success(1) : failure('refused'))

test('a fixed poll fits every kind of loader, and changes no type', () => {
  const plain = createResource(count, { use: [pollEvery(1)] })
  const streamed = createResource(fromStream(ticks), { use: [pollEvery(1)] })
  const typed = createResource(fromResult(checked), { use: [pollEvery(1)] })
  const caught = createResource(fromStream(ticks), { use: [pollEvery(1)], catch: String })
  expectTypeOf(plain.state).toEqualTypeOf<RemoteData<number>>()
  expectTypeOf(streamed.state).toEqualTypeOf<RemoteData<number>>()
  expectTypeOf(typed.state).toEqualTypeOf<RemoteData<number, Error | 'refused'>>()
  expectTypeOf(caught.state).toEqualTypeOf<RemoteData<number, string>>()
})

test('a poll function learns the type of the data, from any loader and beside any catch', () => {
  createResource((id: number, { signal }) => ({ id, done: signal.aborted }), {
    manual: true,
    use: [retryOnError(), pollEvery((state) => (state.data?.done ? undefined : 1))],
    catch: (thrown) => ({ thrown }),
  })
  createResource(fromStream(ticks), { use: [pollEvery(({ data }) => data)] })
  createResource(fromResult(checked), { use: [pollEvery(({ data }) => data)] })
  // @ts-expect-error a number has no such field
  createResource(count, { use: [pollEvery(({ data }) => data?.wait)] })
})

test('an annotated poll function must fit the resource', () => {
  const wait = (state: RemoteData<number>) => state.error?.message.length
  createResource(count, { use: [pollEvery(wait)] })
  // @ts-expect-error the error is a string
  createResource(count, { use: [pollEvery(wait)], catch: String })
})

test('a task takes a retry and a timeout, and no other plugin', () => {
  createTask(count, { use: [retryOnError(), timeoutAfter(1)] })
  // @ts-expect-error for resources only
  createTask(count, { use: [pollEvery(1)] })
  // @ts-expect-error for resources only
  createTask(count, { use: [debounceInput(1)] })
  // @ts-expect-error for resources only
  createTask(count, { use: [refreshOnFocus()] })
  // @ts-expect-error for resources only
  createTask(count, { use: [refreshOnReconnect()] })
})

test('a plugin must be called', () => {
  // @ts-expect-error the call is missing
  createResource(count, { use: [retryOnError] })
})
