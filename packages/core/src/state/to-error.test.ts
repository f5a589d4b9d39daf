import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { toError } from './index.js'

test.each([
  new TypeError('x'),
  new DOMException('x', 'AbortError'),
  runInNewContext('new RangeError("x")') as Error,
])('$name comes back as it is', (error) => {
  expect(toError(error)).toBe(error)
})

test.each([
  ['boom', 'boom'],
  ['', '""'],
  [undefined, 'undefined'],
  [null, 'null'],
  [0, '0'],
  [10n, '10'],
  [Symbol('s'), 'Symbol(s)'],
  [{ message: 'Not found', code: 404 }, 'Not found'],
  [{ code: 404 }, '{"code":404}'],
  [Object.create(null), '{}'],
])('%o is wrapped with the message %s', (thrown, message) => {
  const error = toError(thrown)
  expect(error).toBeInstanceOf(Error)
  expect(error.message).toBe(message)
  expect(error).toHaveProperty('cause')
  expect(error.cause).toBe(thrown)
})

test('an array becomes an AggregateError', () => {
  const thrown = [new Error('a'), 'b']
  const error = toError(thrown)
  expect(error).toBeInstanceOf(AggregateError)
  expect(error).toMatchObject({ message: '[a, b]', errors: thrown, cause: thrown })
})

test('toError never throws', () => {
  const { proxy, revoke } = Proxy.revocable([], {})
  revoke()
  const cyclic: unknown[] = []
  cyclic.push(cyclic, { cyclic })
  const trap = {
    get message(): string {
      throw new Error('trap')
    },
  }
  for (const thrown of [proxy, [proxy], cyclic, { cyclic }, trap, { big: 1n }]) {
    const error = toError(thrown)
    expect(error.cause === thrown).toBe(true)
    expect(error.message).toContain('unprintable')
  }
})
