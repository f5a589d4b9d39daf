import { expect, test } from 'vitest'
import { createResource, keepUnchanged, success } from '../index.js'

async function after<T>(old: T, answer: T): Promise<T> {
  const resource = createResource(() => answer, { initial: success(old), use: [keepUnchanged()] })
  return (await resource.refresh()).data as T
}

test('equal parts keep their identity, and neither object changes', async () => {
  const make = (title: string) =>
    Object.freeze([Object.freeze({ at: new Date(1), tags: ['a'] }), Object.freeze({ title })])
  const old = make('old')
  expect(await after(old, make('old'))).toBe(old)
  const kept = await after(old, make('new'))
  expect([kept[0] === old[0], kept]).toEqual([true, make('new')])
})

test.each<[unknown, unknown]>([
  [{ a: undefined }, { b: undefined }],
  [{ a: 1 }, { a: 1, b: undefined }],
  [[1, 2], [1]],
  [[], {}],
  [new Map([[1, 1]]), new Map([[1, 2]])],
  [{ a: 1 }, JSON.parse('{"__proto__":{}}')],
  [JSON.parse('{"__proto__":{},"a":1}'), JSON.parse('{"__proto__":{},"a":2}')],
])('%o does not stand for %o', async (old, answer) => {
  const kept = await after(old, answer)
  expect(kept).toStrictEqual(answer)
  expect(Object.keys(kept as object)).toEqual(Object.keys(answer as object))
})

test('it bears a cycle, and nesting 10,000 deep', async () => {
  const loop = () => {
    const node: { self?: object; tags: string[] } = { tags: [] }
    return (node.self = node)
  }
  const kept = await after(loop(), loop())
  expect(kept.self).toBe(kept)
  const deep = () => Array.from({ length: 10_000 }).reduce<object>((inner) => ({ inner }), {})
  expect(await after(deep(), deep())).toHaveProperty('inner.inner')
})
