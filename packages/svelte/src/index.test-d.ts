import {
  createResource,
  failure,
  fromResult,
  pollEvery,
  success,
  type Outcome,
  type RemoteData,
} from '@tidemark/core'
import { derived, get, readable, writable, type Readable } from 'svelte/store'
import { expectTypeOf, it } from 'vitest'
import { fromPromise, resource, task } from './index.js'

const title = async (id: number) => `Book ${id}`
const parse = fromResult((text: string) => (text ? success(text.length) : failure('empty')))

it('a resource is a readable store with a readonly `current`', () => {
  const book = resource(title, { input: () => 1 })
  expectTypeOf(book).toExtend<Readable<RemoteData<string>>>()
  expectTypeOf(book.current).toEqualTypeOf<RemoteData<string>>()
  expectTypeOf(book.load).toEqualTypeOf<(input: number) => Promise<Outcome<string>>>()
  expectTypeOf(get(derived(book, (state) => state.data))).toEqualTypeOf<string | undefined>()
  // @ts-expect-error readonly
  book.current = success('x')
})

it('a core resource is a store to the compiler too', () => {
  expectTypeOf(get(createResource(title, { manual: true }))).toEqualTypeOf<RemoteData<string>>()
})

it('the input is a store or a getter, which may hold undefined', () => {
  resource(title, { input: writable(1), use: [pollEvery(1)] })
  resource(title, { input: readable<number | undefined>(undefined) })
  resource(title, { input: () => undefined })
  resource(({ page }) => expectTypeOf(page).toBeNumber(), { input: () => ({ page: 1 }) })
  // @ts-expect-error a value is neither
  resource(title, { input: 1 })
  // @ts-expect-error the loader takes a number
  resource(title, { input: writable('1') })
  // @ts-expect-error the loader does not take null
  resource(title, { input: (): number | null => null })
})

it('a loader that needs an input demands `input` or `manual`', () => {
  resource(() => 1)
  resource(title, { manual: true })
  // @ts-expect-error no options
  resource(title)
  // @ts-expect-error no input
  resource(title, {})
})

it('errors come from `catch` and `fromResult`, never from `initial`', () => {
  expectTypeOf(resource(parse, { input: () => 'x', catch: () => 0 }).current).toEqualTypeOf<
    RemoteData<number, number | 'empty'>
  >()
  expectTypeOf(task(parse).current).toEqualTypeOf<RemoteData<number, Error | 'empty'>>()
  expectTypeOf(fromPromise(title(1), { catch: String }).current).toEqualTypeOf<
    RemoteData<string, string>
  >()
  // @ts-expect-error the error is an Error
  resource(title, { input: () => 1, initial: failure(404) })
  // @ts-expect-error a task does not poll
  task(title, { use: [pollEvery(1)] })
})

it("takes the input's type from the loader, even beside a narrower source", () => {
  const find = async (id: number | null) => id
  const { load } = resource(find, { input: writable(1) })
  expectTypeOf(load).parameter(0).toEqualTypeOf<number | null>()
})

it('a getter keeps the literals of the input that it builds', () => {
  const count = (search: { shelf: 'new' | 'old' }) => search.shelf.length
  resource(count, { input: () => ({ shelf: 'old' }) })
  resource(count, { input: () => (Math.random() ? { shelf: 'old' } : undefined) })
  // @ts-expect-error there is no such shelf
  resource(count, { input: () => ({ shelf: 'top' }) })
})
