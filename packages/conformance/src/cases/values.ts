import { failure, fromResult, fromWire, success, toWire } from '@tidemark/core'
import { assertFailure, assertSuccess } from '@tidemark/testing'
import { expect } from 'vitest'
import { ofResources, promise } from '../case.js'
import { inputsOf } from '../stage.js'

class Account {
  readonly #balance = 5
  balance(): number {
    return this.#balance
  }
}

const falsy = [0, '', false, null, undefined]

export const values = [
  ...falsy.flatMap((value) => [
    promise(`an answer of ${JSON.stringify(value)} is a success`, async (t) => {
      const { screen } = await t.loaded(value)
      expect(screen.now).toStrictEqual({ status: 'success', data: value })
    }),

    promise(`a rejection with ${JSON.stringify(value)} is a failure`, async (t) => {
      const { loader, screen } = await t.loading()
      await t.reject(loader, 0, value)
      assertFailure(screen.now)
      expect(screen.now.error).toBeInstanceOf(Error)
      expect(screen.now.error).toHaveProperty('cause', value)
    }),
  ]),

  promise('inputs of 0, "", false and null each load', async (t) => {
    const inputs = [0, '', false, null]
    const fed = t.fed(0)
    await t.watch(fed)
    for (const value of inputs) {
      fed.input.set(value)
      await t.flush()
    }
    expect(inputsOf(fed.loader)).toEqual(inputs)
  }),

  promise('data arrives as itself, so that private fields work', async (t) => {
    const account = new Account()
    const { screen } = await t.loaded(account)
    expect(screen.now.data).toBe(account)
    expect((screen.now.data as Account).balance()).toBe(5)
  }),

  promise('plain data, and an answer shaped like a state, arrive as themselves', async (t) => {
    const answer = { status: 'failure', error: { nested: [] } }
    const { screen } = await t.loaded(answer)
    assertSuccess(screen.now)
    expect(screen.now.data).toBe(answer)
  }),

  ofResources('a fromResult failure skips catch', async (t) => {
    const loader = fromResult((id: unknown) => (id === 1 ? failure('taken') : success(id)))
    const { load, screen } = await t.loading({ catch: () => 'caught' }, loader)
    expect(screen.now).toStrictEqual(failure('taken'))
    expect(await load(2)).toStrictEqual(success(2))
  }),

  ofResources(
    'a failure crosses JSON into another resource, with its name and message',
    async (t) => {
      const server = await t.loading()
      await t.reject(server.loader, 0, new TypeError('x'))
      const opened = fromWire(JSON.parse(JSON.stringify(toWire(server.screen.now))))
      assertSuccess(opened)
      const { loader, screen } = await t.loading({ initial: opened.data })
      expect(screen.now.error).toBeInstanceOf(Error)
      expect(screen.now.error).toMatchObject({ name: 'TypeError', message: 'x' })
      expect(inputsOf(loader)).toEqual([])
    },
  ),
]
