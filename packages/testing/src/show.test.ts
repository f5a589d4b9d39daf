import { expect, test } from 'vitest'
import { show } from './show.js'

test('a cycle is marked, and a value that is only repeated is not', () => {
  const shared = { id: 1n }
  const list: unknown[] = [shared, shared]
  list.push(list)
  expect(show(list)).toBe('[{"id": 1n}, {"id": 1n}, [Circular]]')
})

test('maps, sets and dates show their contents', () => {
  expect(show(new Map([['at', new Set([new Date(0)])]]))).toBe(
    'Map {"at" => Set {1970-01-01T00:00:00.000Z}}',
  )
})

test('a field that cannot be read spoils neither the message nor the rest of the state', () => {
  const data = {
    get broken() {
      throw new Error('no')
    },
  }
  expect(show({ status: 'success', data })).toBe('{"status": "success", "data": [Object]}')
})

test('an object whose prototype has no constructor is shown', () => {
  expect(show(Object.assign(Object.create(Object.create(null)), { a: 1 }))).toBe('Object {"a": 1}')
})
