import { failure, loading, refreshing, success } from '@tidemark/core'
import { of } from 'rxjs'
import { expect, it } from 'vitest'
import { observe } from '../test/observe.js'
import { combineLatestData } from './index.js'

it('joins the latest states of a tuple', () => {
  const { heard } = observe(
    combineLatestData([of(success(1)), of(loading(), success('a'), failure('down'))]),
  )
  expect(heard).toStrictEqual([loading(), success([1, 'a']), failure('down'), 'complete'])
})

it('keeps the keys of a record', () => {
  const { heard } = observe(combineLatestData({ id: of(success(1)), name: of(refreshing('a')) }))
  expect(heard).toStrictEqual([refreshing({ id: 1, name: 'a' }), 'complete'])
})

it('gives a success for no sources', () => {
  expect(observe(combineLatestData([])).heard).toStrictEqual([success([]), 'complete'])
  expect(observe(combineLatestData({})).heard).toStrictEqual([success({}), 'complete'])
})

it('refuses a source that is no Observable, and names it', () => {
  expect(() => combineLatestData({ user: success(1) } as never)).toThrow(/Observable.* at user/)
  expect(() => combineLatestData(of(success(1)) as never)).toThrow(/got one Observable/)
  expect(() => combineLatestData(undefined as never)).toThrow(/array or a record.*got undefined/)
})
