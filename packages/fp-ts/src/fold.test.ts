import * as RD from '@tidemark/core'
import { expect, test } from 'vitest'
import { fold, type RemoteData } from './index.js'

const named =
  (name: string) =>
  (...given: unknown[]) => [name, ...given]
const handlers = [named('notAsked'), named('loading'), named('failure'), named('success')] as const

test.each<[RemoteData<string, unknown>, unknown[]]>([
  [RD.notAsked(), ['notAsked']],
  [RD.startLoading(RD.failure('down')), ['loading']],
  [RD.settle(RD.success(1), RD.failure('down')), ['failure', 'down']],
  [RD.empty(), ['success', undefined]],
  [RD.refreshing(1), ['success', 1]],
  [RD.optimistic(2, RD.success(1)), ['success', 2]],
])('in both spellings, %o calls one handler with just its value', (state, call) => {
  expect(fold(...handlers, state)).toStrictEqual(call)
  expect(fold(...handlers)(state)).toStrictEqual(call)
})
