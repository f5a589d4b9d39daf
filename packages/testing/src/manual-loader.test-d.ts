import { createResource, type RemoteData } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'
import { manualLoader } from './manual-loader.js'
import { record } from './record.js'

test('a resource and its recording take their types from a manual loader', () => {
  const loader = manualLoader<number, string>()
  const heard = record(createResource(loader, { manual: true }))
  expectTypeOf(heard.states).toEqualTypeOf<readonly RemoteData<string>[]>()
  expectTypeOf(heard.statuses).toEqualTypeOf<readonly RemoteData<string>['status'][]>()
  // @ts-expect-error: the answer is a string
  void loader.resolve(0, 1)
  // @ts-expect-error: this loader needs an input
  createResource(loader)
})

test('with no type arguments it needs no input and takes any answer', () => {
  const loader = manualLoader()
  expectTypeOf(createResource(loader).state).toEqualTypeOf<RemoteData<unknown>>()
  void loader.resolve(0, 1)
})
