import { expect, test } from 'vitest'
import * as RD from './index.js'

const samples: Record<string, RD.RemoteData<unknown, unknown>> = {
  notAsked: RD.notAsked(),
  loading: RD.loading(),
  success: RD.success(null),
  empty: RD.empty(),
  failure: RD.failure(),
  kept: RD.settle(RD.empty(), RD.failure()),
  refreshing: RD.refreshing(undefined),
  optimistic: RD.optimistic(undefined),
}

test.each([
  ['isNotAsked', ['notAsked']],
  ['isLoading', ['loading']],
  ['isSuccess', ['success', 'empty']],
  ['isFailure', ['failure', 'kept']],
  ['isRefreshing', ['refreshing']],
  ['isOptimistic', ['optimistic']],
  ['isEmpty', ['empty']],
  ['isBusy', ['loading', 'refreshing', 'optimistic']],
  ['hasData', ['success', 'empty', 'kept', 'refreshing', 'optimistic']],
] as const)('%s holds for just %j', (name, expected) => {
  const guard: (state: RD.RemoteData<unknown, unknown>) => boolean = { ...RD }[name]
  expect(Object.keys(samples).filter((key) => guard(samples[key]!))).toStrictEqual(expected)
})
