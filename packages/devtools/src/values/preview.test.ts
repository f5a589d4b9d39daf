import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { preview } from './preview.js'

class Point {
  x = 1
}

test.each([
  [undefined, 'undefined'],
  [null, 'null'],
  ['', '""'],
  [1n, '1n'],
  [NaN, 'NaN'],
  [Symbol('tide'), 'Symbol(tide)'],
  [Math.max, 'function max'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(NaN), 'Invalid Date'],
  [new RangeError('too far'), 'RangeError: too far'],
  [new URLSearchParams('a=1'), 'URLSearchParams a=1'],
  [{}, '{}'],
  [Object.assign(Object.create(null), { a: 1 }), '{ a: 1 }'],
  [new Point(), 'Point { x: 1 }'],
  [{ a: { b: { c: 1 }, d: [1] } }, '{ a: { b: {…}, d: […] } }'],
  [[1, '1'], '[1, "1"]'],
  [[1, 2, 3, 4, 5, 6], '(6) [1, 2, 3, 4, 5, …]'],
  [new Map([['a', 1n]]), 'Map(1) [["a", 1n]]'],
  [new Set([1]), 'Set(1) [1]'],
  [new Uint8Array(2), 'Uint8Array(2) [0, 0]'],
])('value %# is written as a developer would know it', (value, text) => {
  expect(preview(value)).toBe(text)
})

test('a getter is named and not called', () => {
  const get = vi.fn()
  const value = Object.defineProperty({}, 'lazy', { get, enumerable: true })
  expect(preview(value)).toBe('{ lazy: (getter) }')
  expect(get).not.toHaveBeenCalled()
})

test('a part that cannot be read spoils no other', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect(preview({ proxy, n: 1 })).toBe('{ proxy: (unreadable), n: 1 }')
})

test('any value gives a short line', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    stringUnit: fc.constantFrom('a', 'long'.repeat(100)),
  })
  fc.assert(
    fc.property(anything, (value) => {
      expect(preview(value).length).toBeLessThan(205)
      expect(preview(value)).not.toContain('unreadable')
    }),
    { seed: 1 },
  )
})
