import { failure, loading, NoDataError, success } from '@tidemark/core'
import { concat, EMPTY, of, Subject, throwError } from 'rxjs'
import { expect, it } from 'vitest'
import { observe } from '../test/observe.js'
import { toRemoteData } from './index.js'

const error = new Error('down')
const failing = throwError(() => error)

it('emits loading, then a success for each value', () => {
  const { heard } = observe(of(1, 1, undefined).pipe(toRemoteData()))
  expect(heard).toStrictEqual([loading(), success(1), success(1), success(), 'complete'])
})

it('turns an error into a failure that keeps the last value, and completes', () => {
  const { heard } = observe(concat(of(undefined), failing).pipe(toRemoteData()))
  expect(heard.slice(2)).toStrictEqual([{ ...failure(error), data: undefined }, 'complete'])
})

it('fails with NoDataError, through catch, on an end with no value', () => {
  const { heard } = observe(EMPTY.pipe(toRemoteData({ catch: (thrown) => [thrown] })))
  expect(heard).toEqual([loading(), failure([expect.any(NoDataError)]), 'complete'])
})

it('keeps no value from one subscriber for the next', () => {
  const values = new Subject<number>()
  const state$ = values.pipe(toRemoteData())
  observe(state$)
  values.next(1)
  const late = observe(state$)
  values.error(error)
  expect(late.heard).toStrictEqual([loading(), failure(error), 'complete'])
})
