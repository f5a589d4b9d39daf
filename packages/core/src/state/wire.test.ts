import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { seeded, statesOf, values } from '../../test/arbitraries.js'
import { fromWire, success, toWire, type RemoteData } from './index.js'

/** An error as `fromWire` makes it: a plain `Error` under another name. */
function revived(name: string, message: string, fields = {}) {
  const error = Object.assign(new Error(message), fields)
  return Object.defineProperty(error, 'name', { value: name })
}

const carriers = {
  JSON: (wire: unknown): unknown => JSON.parse(JSON.stringify(wire)),
  structuredClone: (wire: unknown) => structuredClone(wire),
}

test.each(Object.entries(carriers))('every state survives %s', (_, carry) => {
  const error = fc.oneof(
    values,
    fc.string().map((message) => revived('Refused', message, { code: 7 })),
  )
  const errors = fc.oneof(error, fc.array(fc.oneof(error, fc.array(error, { maxLength: 2 }))))
  fc.assert(
    fc.property(statesOf(fc.oneof(values, fc.array(fc.nat())), errors), (state) => {
      expect(fromWire(carry(toWire(state)))).toStrictEqual(success(state))
    }),
    seeded,
  )
})

// Users have these on disk and in pages. Add to them, but never change or remove one.
describe('the fixtures of format 1', () => {
  const file = new URL('../../test/fixtures/wire-1.json', import.meta.url)
  const fixtures: Record<string, unknown> = JSON.parse(readFileSync(file, 'utf8'))
  const meta = { page: 1 }
  const progress = { loaded: 5, total: 8 }
  const expected: Record<string, RemoteData<unknown, unknown>> = {
    'not asked': { status: 'notAsked' },
    'not asked with meta': { status: 'notAsked', meta },
    loading: { status: 'loading' },
    'loading with no total': { status: 'loading', progress: { loaded: 5 } },
    'loading with every field': { status: 'loading', error: 'busy', progress, attempt: 2, meta },
    success: { status: 'success', data: { id: 1 } },
    'success with undefined': { status: 'success', data: undefined },
    'success with null and meta': { status: 'success', data: null, meta },
    failure: { status: 'failure', error: 'gone' },
    'failure with undefined': { status: 'failure', error: undefined },
    'failure with an Error': { status: 'failure', error: revived('TypeError', 'bad') },
    'failure with a coded Error': {
      status: 'failure',
      error: revived('HttpError', 'Not found', { code: 'E_MISSING', status: 404 }),
    },
    'failure with a look-alike': {
      status: 'failure',
      error: { error: { name: 'Error', message: 'mine' } },
    },
    'failure with a plain array': { status: 'failure', error: ['a', 'b'] },
    'failure with a list': {
      status: 'failure',
      error: ['a', undefined, [revived('RangeError', 'far')]],
    },
    'failure with every field': {
      status: 'failure',
      data: 1,
      error: 'gone',
      placeholder: true,
      meta,
    },
    refreshing: { status: 'refreshing', data: 1 },
    'refreshing with every field': {
      status: 'refreshing',
      data: 1,
      error: 'busy',
      progress,
      attempt: 3,
      placeholder: true,
      meta,
    },
    optimistic: { status: 'optimistic', data: 2 },
    'optimistic with every field': {
      status: 'optimistic',
      data: 2,
      placeholder: true,
      previous: { status: 'failure', data: 1, error: undefined, meta: { page: 0 } },
      meta,
    },
  }

  test.each(Object.keys({ ...fixtures, ...expected }))('%s opens, and is written so', (name) => {
    expect(fromWire(fixtures[name])).toStrictEqual(success(expected[name]))
    expect(toWire(expected[name]!)).toStrictEqual(fixtures[name])
  })
})
