import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import {
  failure,
  fromWire,
  getOrThrow,
  loading,
  optimistic,
  success,
  toWire,
  withMeta,
  type RemoteData,
} from './index.js'

const trip = (state: RemoteData<unknown, unknown>) =>
  getOrThrow(fromWire(JSON.parse(JSON.stringify(toWire(state)))))

test('data, meta and errors that are not Errors pass untouched', () => {
  const data = new Map([[1, new Error('data')]])
  const state = withMeta(success(data), { at: new Date(0) })
  const opened = getOrThrow(fromWire(toWire(state)))
  expect(opened.data).toBe(data)
  expect(opened.meta).toBe(state.meta)
  const cyclic: unknown[] = []
  cyclic.push(cyclic, cyclic)
  for (const error of [{ code: 1 }, ['a', ['b']], [], cyclic]) {
    expect(getOrThrow(fromWire(toWire(failure(error)))).error).toBe(error)
  }
})

test.each([
  new TypeError('x'),
  new DOMException('x', 'AbortError'),
  runInNewContext('new RangeError("x")') as Error,
])('$name comes back as an Error with its name and message', (error) => {
  const opened = trip(failure(error)).error
  expect(opened).toBeInstanceOf(Error)
  expect(opened).toMatchObject({ name: error.name, message: 'x' })
})

test('stack, cause and other fields stay behind, wherever the Error is', () => {
  const error = Object.assign(new Error('no', { cause: 'secret' }), {
    stack: 'secret',
    query: 'secret',
    code: { secret: true },
    status: NaN,
  })
  const box = { error: { name: 'Error', message: 'no' } }
  expect(toWire(failure(error)).error).toStrictEqual(box)
  expect(toWire(failure([[error]])).error).toStrictEqual({ list: [{ list: [box] }] })
  expect(toWire(optimistic(1, failure(error))).previous?.error).toStrictEqual(box)
})

test.each([
  { name: 'Error', message: 'mine' },
  { error: { name: 'Error', message: 'mine' } },
  { list: [{}] },
  { value: 1 },
  {},
  toWire(failure(new Error('mine'))),
])('an error that only looks like one of ours comes back as it was: %j', (error) => {
  expect(trip(failure(error)).error).toStrictEqual(error)
  expect(trip(failure([error, undefined])).error).toStrictEqual([error, undefined])
})

test('the deepest list that is written can be opened', () => {
  let error: unknown = undefined
  for (let depth = 0; depth < 100; depth++) error = [error]
  const state = optimistic(1, failure(error))
  expect(trip(state)).toStrictEqual(state)
})

test('a count that JSON cannot carry stays behind', () => {
  expect(trip(loading({ loaded: 1, total: Infinity }))).toStrictEqual(loading({ loaded: 1 }))
  expect(trip(loading({ loaded: NaN }))).toStrictEqual(loading())
})

test('toWire and fromWire work point-free', () => {
  const list = [success(1), failure('a')]
  expect(list.map(toWire).map(fromWire)).toStrictEqual(list.map(success))
})
