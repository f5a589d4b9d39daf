import { describe, expectTypeOf, test } from 'vitest'
import {
  createResource,
  failure,
  fromResult,
  loading,
  notAsked,
  success,
  type InputSource,
  type Loader,
  type LoaderContext,
  type Outcome,
  type RemoteData,
  type Resource,
} from '../index.js'

interface User {
  name: string
}

declare const fetchUser: (id: number) => Promise<User>
declare const fetchMe: () => Promise<User>
declare const ids: InputSource<number>
declare const names: InputSource<string>

describe('the loader', () => {
  test('gives the data and the input, and the error is an Error', () => {
    const user = createResource(fetchUser, { input: ids })
    expectTypeOf(user).toEqualTypeOf<Resource<User, Error, number>>()
    expectTypeOf(user.load(1)).toEqualTypeOf<Promise<Outcome<User>>>()
    expectTypeOf(user.refresh()).toEqualTypeOf<Promise<Outcome<User>>>()
    expectTypeOf(user.settled()).toEqualTypeOf<Promise<Outcome<User>>>()
    expectTypeOf(user.peek()).toEqualTypeOf<RemoteData<User>>()
    user.subscribe((state) => expectTypeOf(state).toEqualTypeOf<RemoteData<User>>())
    user.updateData((data) => ({ name: data.name }))
    // @ts-expect-error the input is a number
    void user.load('1')
    // @ts-expect-error the data is a user
    user.setData('Ada')
    // @ts-expect-error the data stays a user
    user.updateData((data) => data.name)
    // @ts-expect-error the state is read only
    user.state = notAsked()
  })

  test('may give a value, a promise or either, and takes no input by default', () => {
    const either = (): User | PromiseLike<User> => fetchMe()
    expectTypeOf(createResource(() => 1)).toEqualTypeOf<Resource<number>>()
    expectTypeOf(createResource(fetchMe)).toEqualTypeOf<Resource<User>>()
    expectTypeOf(createResource(either, {})).toEqualTypeOf<Resource<User>>()
    // @ts-expect-error it takes no input
    void createResource(fetchMe).load(1)
  })

  test('has a typed context with no annotation', () => {
    createResource(
      (id: number, context) => {
        expectTypeOf(context).toEqualTypeOf<LoaderContext>()
        // @ts-expect-error progress is an object
        context.progress(0.5)
        return fetch(`/users/${id}`, { signal: context.signal })
      },
      { manual: true },
    )
    const plain = createResource((_, { signal }) => signal.aborted)
    expectTypeOf(plain.state).toEqualTypeOf<RemoteData<boolean>>()
    void plain.load()
  })

  test('can be named as a Loader', () => {
    const loader: Loader<number, User> = (id) => fetchUser(id)
    expectTypeOf(createResource(loader, { input: ids })).toEqualTypeOf<
      Resource<User, Error, number>
    >()
    // @ts-expect-error it gives no user
    const wrong: Loader<number, User> = (id) => id
    expectTypeOf(wrong).toBeFunction()
  })

  test('is no promise', () => {
    // @ts-expect-error the loader was called too soon
    createResource(fetchMe())
    // @ts-expect-error the loader was called too soon
    createResource(fetchUser(1), { input: ids })
  })
})

describe('the input', () => {
  test('is demanded, or manual, by a loader that needs one', () => {
    createResource(fetchUser, { manual: true })
    createResource(fetchUser, { input: ids, manual: Math.random() > 0.5 })
    createResource((page?: number) => page)
    // @ts-expect-error no options
    createResource(fetchUser)
    // @ts-expect-error neither of the two
    createResource(fetchUser, { keepPrevious: true })
    // @ts-expect-error it is not manual
    createResource(fetchUser, { manual: false })
    // @ts-expect-error no input after all
    createResource(fetchUser, { input: undefined })
  })

  test('may offer undefined, which never reaches the loader', () => {
    const input = {} as { subscribe(listener: (id: number | undefined) => void): () => void }
    const user = createResource(fetchUser, { input })
    expectTypeOf(user).toEqualTypeOf<Resource<User, Error, number>>()
    // @ts-expect-error load needs a real input
    void user.load(undefined)
  })

  test('may be null where the loader takes null', () => {
    const input = {} as InputSource<number | null>
    const loader = (id: number | null) => id
    void createResource(loader, { input }).load(null)
    // @ts-expect-error null is an input, so one is needed
    createResource(loader)
    // @ts-expect-error this loader takes no null
    createResource(fetchUser, { input })
  })

  test('has the type that the loader takes, though the source offers less', () => {
    const found = createResource((key: number | string) => key, { input: ids })
    expectTypeOf(found.load).parameter(0).toEqualTypeOf<number | string>()
    // @ts-expect-error the loader takes no boolean
    void found.load(true)
  })

  test('types a loader that has no annotation', () => {
    const user = createResource((id) => fetchUser(id), { input: ids })
    expectTypeOf(user).toEqualTypeOf<Resource<User, Error, number>>()
    // @ts-expect-error the source gives strings
    createResource((id) => fetchUser(id), { input: names })
  })

  test('is a source of the right values', () => {
    const observable = {} as { subscribe(next: (id: number) => void): { unsubscribe(): void } }
    createResource(fetchUser, { input: observable })
    // @ts-expect-error the source gives strings
    createResource(fetchUser, { input: names })
    // @ts-expect-error a value is not a source
    createResource(fetchUser, { input: 1 })
  })

  test('types sameInput', () => {
    createResource(({ name }: User) => name, {
      manual: true,
      sameInput: (a, b) => a.name === b.name,
    })
    // @ts-expect-error it compares other things
    createResource(fetchUser, { input: ids, sameInput: (a: string, b: string) => a === b })
  })
})

describe('the error', () => {
  const check = (id: number) => (id ? success({ name: 'Ada' }) : failure('not-found'))

  test('is what catch returns', () => {
    const user = createResource(fetchMe, { catch: (thrown) => ({ thrown }) })
    expectTypeOf(user).toEqualTypeOf<Resource<User, { thrown: unknown }>>()
    // @ts-expect-error anything may be thrown
    createResource(fetchMe, { catch: (thrown: Error) => thrown.message })
  })

  test("is joined with a fromResult loader's own", () => {
    const plain = createResource(fromResult(check), { input: ids })
    const caught = createResource(
      fromResult(async (id: number) => check(id)),
      { manual: true, catch: () => 500 },
    )
    const alone = createResource(fromResult(() => check(1)))
    expectTypeOf(plain).toEqualTypeOf<Resource<User, Error | 'not-found', number>>()
    expectTypeOf(caught).toEqualTypeOf<Resource<User, number | 'not-found', number>>()
    expectTypeOf(alone).toEqualTypeOf<Resource<User, Error | 'not-found'>>()
    // @ts-expect-error it still needs its input
    createResource(fromResult(check))
    // @ts-expect-error a user is not a Result
    fromResult(fetchUser)
    // @ts-expect-error nor is a busy state
    fromResult(() => loading())
  })

  test('of a loader that returns a Result without fromResult is part of the data', () => {
    const wrapped = createResource(check, { manual: true })
    expectTypeOf(wrapped.state.error).toEqualTypeOf<Error | undefined>()
    // @ts-expect-error the data is the Result
    expectTypeOf(wrapped.state.data?.name)
  })
})

test('initial never widens or narrows the data or the error', () => {
  for (const initial of [
    notAsked(),
    loading(),
    success({ name: 'Ada' }),
    failure(new TypeError()),
  ]) {
    expectTypeOf(createResource(fetchMe, { initial })).toEqualTypeOf<Resource<User>>()
  }
  const find = () => (Math.random() ? success(1) : failure('gone'))
  const none = createResource(async () => [1], { initial: success([]) })
  expectTypeOf(none).toEqualTypeOf<Resource<number[]>>()
  createResource(fromResult(find), { initial: failure('gone') })
  // @ts-expect-error the loader has no such error
  createResource(fromResult(find), { initial: failure('lost') })
  // @ts-expect-error null is not a user
  createResource(fetchMe, { initial: success(null) })
  // @ts-expect-error a string is not an Error
  createResource(fetchMe, { initial: failure('gone') })
  // @ts-expect-error data is not a state
  createResource(fetchMe, { initial: { name: 'Ada' } })
})

test('a misspelt option is refused', () => {
  createResource(fetchUser, { input: ids, keepPrevious: true })
  // @ts-expect-error there is no such option
  createResource(fetchUser, { input: ids, keepPreviousData: true })
})
