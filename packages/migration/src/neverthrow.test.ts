import * as RD from '@tidemark/core'
import { failure, success } from '@tidemark/core'
import { err, ok, Result, ResultAsync, safeTry } from 'neverthrow'
import { expect, test } from 'vitest'

const convert = <A, E>(result: Result<A, E>) => result.match(success, failure)

const theirs = (n: number): Result<number, string> => (n > 0 ? ok(n) : err(`${n} is too low`))
const ours = (n: number): RD.Result<number, string> =>
  n > 0 ? success(n) : failure(`${n} is too low`)

test.each([0, 1, 2])('each method has a function that gives the same for %i', (n) => {
  const size = (text: string) => text.length
  expect(RD.map(ours(n), String)).toEqual(convert(theirs(n).map(String)))
  expect(RD.mapError(ours(n), size)).toEqual(convert(theirs(n).mapErr(size)))
  expect(RD.flatMap(ours(n), (a) => ours(a - 1))).toEqual(
    convert(theirs(n).andThen((a) => theirs(a - 1))),
  )
  expect(RD.recover(ours(n), () => ours(9))).toEqual(convert(theirs(n).orElse(() => theirs(9))))
  expect(RD.getOr(ours(n), 9)).toBe(theirs(n).unwrapOr(9))
})

test.each([[[1, 2]], [[1, 0, -1]]])('combine, combineAll and run join %j as theirs do', (list) => {
  expect(RD.combine(list.map(ours))).toEqual(convert(Result.combine(list.map(theirs))))
  expect(RD.combineAll(list.map(ours))).toEqual(
    convert(Result.combineWithAllErrors(list.map(theirs))),
  )
  const here = RD.run(function* ({ get }) {
    return success((yield* get(ours(list[0]!))) + (yield* get(ours(list[1]!))))
  })
  const there = safeTry(function* () {
    return ok((yield* theirs(list[0]!)) + (yield* theirs(list[1]!)))
  })
  expect(here).toEqual(convert(there))
})

test('fromThrowable and fromPromise are attempt', async () => {
  const parse = (): unknown => JSON.parse('{')
  expect(RD.attempt(parse, String)).toEqual(convert(Result.fromThrowable(parse, String)()))
  const promise = Promise.reject(new Error('down'))
  const [here, there] = await Promise.all([
    RD.attempt(promise, String),
    ResultAsync.fromPromise(promise, String),
  ])
  expect(here).toEqual(convert(there))
})
