import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded, states } from '../../test/arbitraries.js'
import { fromWire, isRemoteData, success, toWire } from './index.js'

const wire = (status: string, fields = {}) => ({ v: 1, status, ...fields })
const failed = (error: unknown) => wire('failure', { error })
const edited = (previous: unknown) => wire('optimistic', { data: {}, previous })

test.each([
  [[], null],
  [[], '{"v":1}'],
  [[], []],
  [['v'], { status: 'notAsked' }],
  [['v'], { v: '1', status: 'notAsked' }],
  [['status'], wire('done')],
  [['status'], wire('constructor')],
  [['data'], wire('success')],
  [['data'], wire('success', { data: 1 })],
  [['data'], wire('success', { data: { id: 1 } })],
  [['data'], wire('loading', { data: {} })],
  [['error'], wire('failure')],
  [['error'], wire('success', { data: {}, error: {} })],
  [['error', 'error'], failed({ error: 'x' })],
  [['error', 'error', 'message'], failed({ error: { name: 'E' } })],
  [['error', 'error', 'name'], failed({ error: { name: 1, message: '' } })],
  [['error', 'error', 'code'], failed({ error: { name: 'E', message: '', code: {} } })],
  [['error', 'list'], failed({ list: {} })],
  [['error', 'list', 1], failed({ list: [{}, null] })],
  [['progress'], wire('loading', { progress: null })],
  [['progress'], wire('notAsked', { progress: { loaded: 1 } })],
  [['progress', 'loaded'], wire('loading', { progress: {} })],
  [['progress', 'total'], wire('loading', { progress: { loaded: 1, total: '2' } })],
  [['attempt'], wire('loading', { attempt: 1 })],
  [['attempt'], wire('loading', { attempt: 2.5 })],
  [['placeholder'], wire('refreshing', { data: {}, placeholder: false })],
  [['placeholder'], wire('failure', { error: {}, placeholder: true })],
  [['meta'], wire('notAsked', { meta: [] })],
  [['previous'], wire('notAsked', { previous: { status: 'notAsked' } })],
  [['previous'], edited(3)],
  [['previous', 'data'], edited({ status: 'success' })],
  [['previous', 'status'], edited(edited(undefined))],
])('the error names the field %j of %j', (path, bad) => {
  const { error } = fromWire(bad)
  expect(error).toBeInstanceOf(TypeError)
  expect(error?.path).toStrictEqual(path)
  expect(error?.message).toContain(path.length ? `"${path.join('.')}"` : 'expected an object')
})

test('the error names an unknown version', () => {
  expect(fromWire({ v: 2 }).error?.message).toBe('Bad wire data at "v": expected version 1, got 2')
})

test('cycles and deep nesting are refused', () => {
  const cycle: Record<string, unknown> = edited(undefined)
  cycle.previous = cycle
  expect(fromWire(cycle).error?.path).toStrictEqual(['previous', 'status'])

  const list: unknown[] = []
  list.push({ list }, { list })
  let deep = {}
  for (let depth = 0; depth < 100_000; depth++) deep = { list: [deep] }
  for (const box of [{ list }, deep]) {
    expect(fromWire(failed(box)).error?.message).toContain('nested at most 100 deep')
  }
})

test('a getter or a proxy that throws gives a failure', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const progress = {
    get loaded(): number {
      throw proxy
    },
  }
  expect(fromWire(wire('loading', { progress })).error?.path).toStrictEqual(['progress', 'loaded'])
  expect(fromWire(failed(proxy)).error?.path).toStrictEqual(['error'])
  expect(fromWire(proxy).error?.path).toStrictEqual([])
})

test('fields that format 1 does not know are left behind', () => {
  const text = '{"v":1,"status":"notAsked","extra":1,"__proto__":{"data":1}}'
  expect(fromWire(JSON.parse(text))).toStrictEqual(success({ status: 'notAsked' }))
})

test('whatever is put in a field, the answer is a state or an error with a path', () => {
  const keys = ['v', 'status', 'data', 'error', 'progress', 'attempt', 'placeholder', 'previous']
  const anything = fc.anything({ withBigInt: true, withMap: true, withNullPrototype: true })
  fc.assert(
    fc.property(states, fc.constantFrom(...keys), anything, (state, key, value) => {
      const opened = fromWire({ ...toWire(state), [key]: value })
      return opened.error ? opened.error.path.length > 0 : isRemoteData(opened.data)
    }),
    seeded,
  )
})
