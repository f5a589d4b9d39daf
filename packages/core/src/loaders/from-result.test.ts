import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test } from 'vitest'
import {
  createResource,
  createTask,
  failure,
  fromResult,
  loading,
  success,
  type Result,
} from '../index.js'

const options = { catch: (thrown: unknown) => ({ caught: thrown }) }
type Answer = () => Result<unknown, unknown> | Promise<Result<unknown, unknown>>

describe.each([
  ['resource', (answer: Answer) => createResource(fromResult(answer), options).settled()],
  ['task', (answer: Answer) => createTask(fromResult(answer), options).run()],
])('on a %s', (_, outcomeOf) => {
  test.each([1, 0, '', null, undefined, failure('nested')])(
    'a result that holds %j arrives as it is, past catch',
    async (value) => {
      for (const result of [success(value), failure(value)]) {
        expect(await outcomeOf(() => result)).toStrictEqual(result)
        expect(await outcomeOf(async () => result)).toStrictEqual(result)
      }
    },
  )

  test('what is thrown goes through catch, even if it looks like a failure', async () => {
    const thrown = failure('thrown')
    const raise = () => {
      throw thrown
    }
    expect(await outcomeOf(raise)).toEqual(failure({ caught: thrown }))
    expect(await outcomeOf(async () => raise())).toEqual(failure({ caught: thrown }))
  })

  test.each([undefined, 42, { ok: true }, loading()])(
    '%j is no Result, and fails',
    async (wrong) => {
      const { error } = await outcomeOf(() => wrong as never)
      expect(error).toEqual({ caught: expect.any(TypeError) })
      expect(error).toHaveProperty('caught.message', expect.stringMatching(/fromResult/))
    },
  )
})

test('the function gets the input, progress and the signal; a task calls it at once', () => {
  const loader = manualLoader<number, Result<string, string>>()
  const task = createTask(fromResult(loader))
  void task.run(7)
  const call = loader.calls[0]!
  call.progress({ loaded: 1 })
  expect([call.input, task.state]).toEqual([7, loading({ loaded: 1 })])
  task.cancel()
  expect(call.signal.aborted).toBe(true)
})

test('a failed refresh keeps the data, and the failure of a replaced load never shows', async () => {
  const loader = manualLoader<void, Result<string, string>>()
  const resource = createResource(fromResult(loader), { initial: success('old') })
  const heard = record(resource)
  for (const call of [0, 1]) {
    void resource.refresh()
    await loader.called(call)
  }
  await loader.resolve(0, failure('stale'))
  await loader.resolve(1, failure('gone'))
  expect(heard.states.slice(2)).toEqual([{ status: 'failure', error: 'gone', data: 'old' }])
})

test('something that is no function throws at once', () => {
  expect(() => fromResult(Promise.resolve(success(1)) as never)).toThrow(TypeError)
})
