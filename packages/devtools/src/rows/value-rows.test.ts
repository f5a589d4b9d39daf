import { expect, test } from 'vitest'
import { PAGE, valueRows } from './value-rows.js'

/** The lines of a value, with the rows of these names opened in turn. */
function lines(value: unknown, ...names: string[]) {
  const opened = new Map([['data', PAGE]])
  const rows = () => valueRows([{ name: 'data', read: () => value }], opened)
  for (const name of names) opened.set(rows().findLast((row) => row.name === name)!.id, PAGE)
  return rows()
    .slice(1)
    .map(({ level, name, text }) => `${' '.repeat(level - 2)}${name}: ${text}`)
}

test('a cycle is marked, and a value that is only shared is not', () => {
  const shared = { n: 1 }
  const value = { a: shared, b: shared, self: {} }
  value.self = value
  expect(lines(value, 'a', 'b')).toEqual([
    'a: { n: 1 }',
    ' n: 1',
    'b: { n: 1 }',
    ' n: 1',
    'self: circular',
  ])
})

test('a getter shows its value, or what it threw', () => {
  const value = {
    get good() {
      return 1
    },
    get bad() {
      throw new Error('no')
    },
  }
  expect(lines(value)).toEqual(['good: 1', 'bad: threw Error: no'])
})

test('a class with private fields shows through its getters', () => {
  class Account {
    readonly #balance = 5
    get balance() {
      return this.#balance
    }
  }
  expect(lines(new Account())).toEqual(['balance: 5'])
})

test('an error shows its message and its cause', () => {
  expect(lines(new Error('outer', { cause: 7 }))).toEqual(
    expect.arrayContaining(['message: "outer"', 'cause: 7']),
  )
})

test('a Map opens into pairs, so that an object as a key can be opened too', () => {
  expect(lines(new Map([[{ id: 1 }, 2n]]), '0')).toEqual([
    '0: [{ id: 1 }, 2n]',
    ' 0: { id: 1 }',
    ' 1: 2n',
  ])
})

test('a long string opens into pieces that lose nothing', () => {
  expect(lines(`${'a'.repeat(200)}bc`)).toEqual([`0: "${'a'.repeat(200)}"`, '200: "bc"'])
})

test('of a long list only the first page is read', () => {
  const read = new Set()
  const list = new Proxy(
    Array.from({ length: 100_000 }, () => 0),
    { get: (target, key) => (read.add(key), Reflect.get(target, key)) },
  )
  expect(lines(list).slice(PAGE - 1)).toEqual([`${PAGE - 1}: 0`, ': 99,950 more'])
  expect(read.size).toBeLessThan(2 * PAGE)
})

test('names that look like paths open only their own row', () => {
  expect(lines({ 'a/b': [1], a: { b: [2] } }, 'a', 'a/b')).toEqual([
    'a/b: [1]',
    ' 0: 1',
    'a: { b: [2] }',
    ' b: [2]',
  ])
})
