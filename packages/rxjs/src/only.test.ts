import { failure, loading, optimistic, refreshing, success, type RemoteData } from '@tidemark/core'
import { of } from 'rxjs'
import { expect, it } from 'vitest'
import { observe } from '../test/observe.js'
import { onlyData, onlyErrors } from './index.js'

const state$ = of<RemoteData<unknown, string>[]>(
  loading(),
  success(),
  success(NaN),
  refreshing(NaN),
  optimistic(1),
  { ...failure('first'), data: 2 },
  { ...refreshing(2), error: 'first' },
  failure('second'),
  success(2),
)

it('onlyData gives the data of every state that has some, without repeats', () => {
  expect(observe(state$.pipe(onlyData())).heard).toEqual([undefined, NaN, 1, 2, 'complete'])
})

it('onlyErrors gives the errors of failures, and not of their retries', () => {
  expect(observe(state$.pipe(onlyErrors())).heard).toEqual(['first', 'second', 'complete'])
})
