import { describe, expect, test } from 'vitest'
import { readManifest, root } from '../packages.js'
import { breaches } from './breaches.js'
import { listsOf, releases } from './lists.js'

test.each(releases)('no signature of %s is removed or narrowed', (version) => {
  const lists = listsOf(version)
  expect(lists['@tidemark/core']).toContain('export function createResource')
  expect(breaches(lists)).toEqual([])
})

test('the lists of the newest release are kept', () => {
  expect(releases).toContain(readManifest(root).version)
})

describe('the check itself', () => {
  const list = `
    export interface Options<A, E = Error> { wait?: number | string; catch?: (data: A) => E; }
    export interface Controls { stop: (reason?: string) => void; }
    export interface Context { signal: object; }
    export function make<A>(data: A): Controls;
    export function make<A>(data: A, options: { deep?: boolean; lazy?: boolean }): Controls;
    export function isText(value: unknown): value is string;
    export function size(): number;`

  const breaking = [
    ['a removed function', 'export function size(): number;', '', 'size'],
    ['a removed type', 'export interface Context', 'export interface Other', 'Context'],
    ['a removed overload', 'export function make<A>(data: A): Controls;', '', 'make'],
    ['a removed option', 'wait?: number | string;', '', 'Options'],
    ['a removed inline option', 'deep?: boolean;', '', 'make'],
    ['a removed parameter', 'reason?: string', '', 'Controls'],
    ['a narrowed option', 'number | string', 'number', 'Options'],
    ['a narrowed type parameter', '<A>(data: A, o', '<A extends object>(data: A, o', 'make'],
    ['a narrowed parameter', 'value: unknown', 'value: string | number', 'isText'],
    ['a new required parameter', 'size()', 'size(unit: string)', 'size'],
    ['a new required member', 'signal: object;', 'signal: object; id: 1;', 'Context'],
    ['a lost type guard', 'value is string', 'boolean', 'isText'],
    ['a vaguer result', '(): number', '(): number | undefined', 'size'],
    ['another default', 'E = Error', 'E = string', 'Options'],
  ] as const
  const harmless = [
    ['a wider option', 'number | string', 'number | string | null'],
    ['a new option', 'wait?', 'live?: boolean; wait?'],
    ['a new control', 'stop:', 'pause: () => void; stop:'],
    ['a new optional parameter', 'size()', 'size(unit?: string)'],
    ['a new type parameter with a default', '<A>(data: A)', '<A, B = A>(data: A | B)'],
  ] as const

  const changes = [...breaking, ...harmless]
  const found = breaches(
    Object.fromEntries(changes.map(([change]) => [`./${change}.js`, list])),
    Object.fromEntries(changes.map(([change, a, b]) => [`${change}.d.ts`, list.replace(a, b)])),
  )
  const foundFor = (change: string) => found.filter((one) => one.startsWith(`./${change}.js,`))

  test.each(breaking)('catches %s', (change, _, __, name) => {
    expect(foundFor(change)[0]).toContain(`, ${name}: `)
  })

  test.each(harmless)('allows %s', (change, before) => {
    expect(list).toContain(before)
    expect(foundFor(change)).toEqual([])
  })
})
