import * as RD from '@tidemark/core'
import { left, right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { toEither, toOption, type RemoteData } from './index.js'

const noData = left(expect.any(RD.NoDataError))

test.each<[RemoteData<unknown, unknown>, unknown, unknown]>([
  [RD.notAsked(), noData, none],
  [RD.startLoading(RD.failure('down')), noData, none],
  [RD.failure(undefined), left(undefined), none],
  [RD.settle(RD.success(1), RD.failure('down')), left('down'), some(1)],
  [RD.empty(), right(undefined), some(undefined)],
  [RD.refreshing(null), right(null), some(null)],
  [RD.optimistic(2, RD.success(1)), right(2), some(2)],
])('%o converts as getOrThrow and hasData read it', (state, either, option) => {
  expect(toEither(state)).toStrictEqual(either)
  expect(toOption(state)).toStrictEqual(option)
})
