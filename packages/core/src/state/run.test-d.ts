import { expectTypeOf, test } from 'vitest'
import { failure, run, success, type RemoteData, type Result } from './index.js'

declare const host: Result<string, 'env'>
declare const port: Result<number, 'port'>
declare const user: RemoteData<boolean, 'user'>

test('run gives a Result when every part is one, and joins the errors', () => {
  const config = run(function* ({ get }) {
    const name = yield* get(host)
    if (!name) return failure('empty')
    return success({ name, port: yield* get(port) })
  })
  expectTypeOf(config).toEqualTypeOf<
    Result<{ name: string; port: number }, 'env' | 'port' | 'empty'>
  >()

  const mixed = run(function* ({ get }) {
    yield* get(user)
    return port
  })
  expectTypeOf(mixed).toEqualTypeOf<RemoteData<number, 'user' | 'port'>>()
  // @ts-expect-error: one part may be busy
  mixed satisfies Result<number, 'user' | 'port'>
})

test('an async generator gets promises too, and gives a promise', () => {
  const config = run(async function* ({ get }) {
    return success(`${yield* get(Promise.resolve(host))}:${yield* get(port)}`)
  })
  expectTypeOf(config).toEqualTypeOf<Promise<Result<string, 'env' | 'port'>>>()
  run(function* ({ get }) {
    // @ts-expect-error: a plain generator cannot wait
    yield* get(Promise.resolve(host))
    return port
  })
})

test('the generator must return a state', () => {
  // @ts-expect-error: the value is not wrapped in success
  void run(function* ({ get }) {
    return yield* get(port)
  })
})
