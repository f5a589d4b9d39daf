import { loading, type RemoteData, type Result } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'

test('Failable<T> is RemoteData<T>, and a Result<T> is one that is never pending', () => {
  expectTypeOf<Result<number>>().toExtend<RemoteData<number>>()
  expectTypeOf<Result<number>['status']>().toEqualTypeOf<'success' | 'failure'>()
  loading() satisfies RemoteData<number>
  // @ts-expect-error: synchronous work has no pending state
  loading() satisfies Result<number>
})
