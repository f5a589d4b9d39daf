import { failure, success, type RemoteData } from '@tidemark/core'
import { of, type Observable } from 'rxjs'
import { expectTypeOf, it } from 'vitest'
import {
  combineLatestData,
  fromPromise,
  mapData,
  onlyData,
  onlyErrors,
  switchMapData,
  toRemoteData,
} from './index.js'

type States<A, E = Error> = Observable<RemoteData<A, E>>
declare const count$: States<number, 'count'>
declare const name$: States<string | undefined, 'name'>

it('fromPromise and toRemoteData take their error from catch', () => {
  expectTypeOf(fromPromise(Promise.resolve(1))).toEqualTypeOf<States<number>>()
  const aborted$ = fromPromise(async ({ signal }) => signal.aborted, { catch: String })
  expectTypeOf(aborted$).toEqualTypeOf<States<boolean, string>>()
  expectTypeOf(of(1).pipe(toRemoteData())).toEqualTypeOf<States<number>>()
  expectTypeOf(of(1).pipe(toRemoteData({ catch: String }))).toEqualTypeOf<States<number, string>>()
  // @ts-expect-error a value is no promise
  fromPromise(1)
})

it('mapData and switchMapData infer the data, and join errors as a union', () => {
  expectTypeOf(count$.pipe(mapData((n) => n.toFixed()))).toEqualTypeOf<States<string, 'count'>>()
  expectTypeOf(count$.pipe(switchMapData(() => name$))).toEqualTypeOf<
    States<string | undefined, 'count' | 'name'>
  >()
  expectTypeOf(
    count$.pipe(switchMapData((n) => of(n ? success(n) : failure('zero')))),
  ).toEqualTypeOf<States<number, 'count' | 'zero'>>()
  expectTypeOf(count$.pipe(switchMapData((n) => (n ? name$ : of(failure('zero')))))).toEqualTypeOf<
    States<string | undefined, 'count' | 'name' | 'zero'>
  >()
  // @ts-expect-error the data is a number
  count$.pipe(mapData((name: string) => name))
  // @ts-expect-error the inner stream must hold states
  count$.pipe(switchMapData((n) => of(n)))
})

it('an operator with an annotated function can be kept and reused', () => {
  const double = mapData((n: number) => n * 2)
  const named = switchMapData((_n: number) => name$)
  expectTypeOf(count$.pipe(named)).toEqualTypeOf<States<string | undefined, 'count' | 'name'>>()
  expectTypeOf(count$.pipe(double)).toEqualTypeOf<States<number, 'count'>>()
})

it('onlyData and onlyErrors add no undefined, and drop none', () => {
  expectTypeOf(count$.pipe(onlyData())).toEqualTypeOf<Observable<number>>()
  expectTypeOf(name$.pipe(onlyData())).toEqualTypeOf<Observable<string | undefined>>()
  expectTypeOf(count$.pipe(onlyErrors())).toEqualTypeOf<Observable<'count'>>()
  const chained = of(1).pipe(
    toRemoteData(),
    mapData((n) => [n]),
    onlyData(),
  )
  expectTypeOf(chained).toEqualTypeOf<Observable<number[]>>()
  // @ts-expect-error the stream must hold states
  of(1).pipe(onlyData())
})

it('combineLatestData keeps positions and keys', () => {
  expectTypeOf(combineLatestData([count$, name$])).toEqualTypeOf<
    States<[number, string | undefined], 'count' | 'name'>
  >()
  expectTypeOf(combineLatestData({ count: count$, one: of(success('a')) })).toEqualTypeOf<
    States<{ count: number; one: string }, 'count'>
  >()
  expectTypeOf(combineLatestData([1].map(() => count$))).toEqualTypeOf<States<number[], 'count'>>()
  // @ts-expect-error the streams must hold states
  combineLatestData([of(1)])
})
