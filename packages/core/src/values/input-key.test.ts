import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createCache, defineQuery, inputKey, sameValue } from '../index.js'

test.each<[unknown, unknown]>([
  [
    { a: 1, b: 2 },
    { b: 2, a: 1, c: undefined },
  ],
  [NaN, NaN],
  [0, -0],
  [new Set([1, { a: 2 }]), new Set([{ a: 2 }, 1])],
  [
    new Map([
      [1, 'a'],
      [2, 'b'],
    ]),
    new Map([
      [2, 'b'],
      [1, 'a'],
    ]),
  ],
  [new URL('https://a.test/'), new URL('https://a.test')],
  [{ at: [new Date(5)] }, runInNewContext('({ at: [new Date(5)] })')],
  [{ a: [1] }, new Proxy({ a: new Proxy([1], {}) }, {})],
])('%o is %o', (a, b) => {
  expect([inputKey(a) === inputKey(b), sameValue(a, b)]).toEqual([true, true])
})

test('inputs that only look alike differ', () => {
  const inputs = [
    1,
    '1',
    1n,
    [1],
    [undefined],
    [null],
    [],
    {},
    new Set([1]),
    new Map([[1, 1]]),
    new Set([[1, 1]]),
    new Date(1),
    new Date(1).toJSON(),
    new URLSearchParams('a=1'),
    new URLSearchParams('a=2'),
    [['a', '1']],
    ['a,b'],
    ['a', 'b'],
    JSON.parse('{"__proto__":1}'),
  ]
  expect(new Set(inputs.map(inputKey)).size).toBe(inputs.length)
  expect(inputs.filter((a) => inputs.some((b) => a !== b && sameValue(a, b)))).toEqual([])
})

test('keys agree with sameValue', () => {
  const values = [fc.constantFrom(0, 1, '1', 1n, null, undefined)]
  const input = fc.anything({
    maxDepth: 2,
    maxKeys: 2,
    key: fc.constantFrom('a', 'b'),
    values,
    withMap: true,
    withSet: true,
  })
  const agree = (a: unknown, b: unknown) => (inputKey(a) === inputKey(b)) === sameValue(a, b)
  fc.assert(fc.property(input, input, agree), { seed: 1, numRuns: 5000 })
})

const cycle: { self?: object } = {}
cycle.self = cycle

test.each([
  [{ filter: { test() {} } }, 'input.filter.test'],
  [[1, Symbol()], 'input[1]'],
  [{ file: new File([], 'a') }, 'input.file is of type File'],
  [cycle, 'input.self is a cycle'],
  [Array.from({ length: 101 }).reduce((inner) => [inner], 1), 'nests more than 100'],
])('what cannot be compared names its path: %#', (input, path) => {
  expect(() => inputKey(input)).toThrow(path)
  expect(sameValue(input, input)).toBe(true)
})

test('an entry loads the input as it was, with `__proto__` as a field', async () => {
  const input = JSON.parse('{"tags":["a"],"__proto__":1}')
  const entry = defineQuery('echo', (given: object) => JSON.stringify(given)).at(input)
  input.tags.push('b')
  expect((await createCache().load(entry)).data).toBe('{"tags":["a"],"__proto__":1}')
})
