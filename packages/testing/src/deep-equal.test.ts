import { expect, test } from 'vitest'
import { deepEqual } from './deep-equal.js'
import { show } from './show.js'

class Point {
  constructor(readonly x: number) {}
}

class Money {
  constructor(readonly cents: number) {}
  get [Symbol.toStringTag]() {
    return 'Money'
  }
}

class Refusal extends Error {}

function cycle<T extends object>(value: T, close: (value: T) => unknown) {
  close(value)
  return value
}

const pairs: [string, (n: number) => unknown][] = [
  ['numbers', (n) => [NaN, n]],
  ['bigints', (n) => BigInt(n)],
  ['a number and its text', (n) => (n === 1 ? 1 : '1')],
  ['a missing and an undefined field', (n) => (n === 1 ? {} : { a: undefined })],
  ['dates', (n) => new Date(n)],
  ['a valid and an invalid date', (n) => new Date(n === 1 ? NaN : 0)],
  ['the values of maps', (n) => new Map([['a', { n }]])],
  ['the keys of maps', (n) => new Map([[{ n }, 'a']])],
  ['sets', (n) => new Set([{ n }])],
  ['patterns', (n) => new RegExp('a', n === 1 ? 'g' : 'i')],
  ['bytes', (n) => Uint8Array.of(n)],
  ['addresses', (n) => new URL(`https://example.com/${n}`)],
  ['instances', (n) => new Point(n)],
  ['an instance and a plain object', (n) => (n === 1 ? new Point(0) : { x: 0 })],
  ['instances with a tag', (n) => new Money(n)],
  ['the messages of errors', (n) => new Error(String(n))],
  ['the classes of errors', (n) => (n === 1 ? new Error('x') : new Refusal('x'))],
  ['the causes of errors', (n) => new Error('x', { cause: new Error(String(n)) })],
  ['the fields of errors', (n) => Object.assign(new Error('x'), { status: n })],
  ['aggregate errors', (n) => new AggregateError([new Error(String(n))])],
  ['DOM exceptions', (n) => new DOMException('x', n === 1 ? 'AbortError' : 'TimeoutError')],
  ['objects under a constructor key', (n) => ({ constructor: { name: 'Ferrari', wins: n } })],
  ['the fields beside one', (n) => [new Map([['team', { constructor: {}, n }]])]],
  ['a built-in class under that key', (n) => ({ constructor: Date, n })],
  ['NaN and null under that key', (n) => ({ constructor: n === 1 ? NaN : null })],
  ['that key and none', (n) => (n === 1 ? { constructor: Object } : {})],
  [
    'classes with that key',
    (n) => Object.assign(n === 1 ? new Point(0) : { x: 0 }, { constructor: {} }),
  ],
  [
    'a cycle through that key',
    (n) => cycle({ n }, (self) => Object.assign(self, { constructor: self })),
  ],
  ['cyclic objects', (n) => cycle({ n }, (self) => Object.assign(self, { self }))],
  ['cyclic instances', (n) => cycle(new Point(n), (self) => Object.assign(self, { self }))],
  ['cyclic arrays', (n) => cycle<unknown[]>([n], (self) => self.push(self))],
  ['cyclic maps', (n) => cycle(new Map(), (self) => self.set(n, self))],
  ['cyclic sets', (n) => cycle(new Set<unknown>([n]), (self) => self.add(self))],
  ['cyclic errors', (n) => cycle(new Error(String(n)), (self) => (self.cause = self))],
]

test.each(pairs)('%s are told apart, and shown apart', (_, make) => {
  expect(deepEqual(make(1), make(1))).toBe(true)
  expect(deepEqual(make(1), make(2))).toBe(false)
  expect(deepEqual(make(2), make(1))).toBe(false)
  expect(show(make(1))).not.toBe(show(make(2)))
})

test('the order of keys, entries and members does not count', () => {
  const [a, b] = [{ a: 1 }, { b: 2 }]
  expect(deepEqual({ a, b }, { b, a })).toBe(true)
  expect(deepEqual(new Set([a, b]), new Set([{ ...b }, { ...a }]))).toBe(true)
  expect(deepEqual(new Map(Object.entries({ a, b })), new Map(Object.entries({ b, a })))).toBe(true)
})

test('an object with no prototype equals a plain one', () => {
  expect(deepEqual(Object.assign(Object.create(null), { a: 1 }), { a: 1 })).toBe(true)
})

test('a value that hides its contents equals only itself', () => {
  const blob = new Blob(['a'])
  expect(deepEqual({ blob }, { blob })).toBe(true)
  expect(deepEqual(blob, new Blob(['b']))).toBe(false)
})
