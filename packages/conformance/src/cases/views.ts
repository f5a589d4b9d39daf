import { createResource, createTask, failure, loading, notAsked, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect } from 'vitest'
import { given } from '../case.js'

const error = new Error('down')

export const views = [
  given('fromPromise')('fromPromise shows loading, then the value as itself', async (t) => {
    const source = manualLoader<unknown, unknown>()
    const screen = await t.watch(t.harness.fromPromise!(source(undefined)))
    const data = { nested: [] }
    await t.resolve(source, 0, data)
    expect(screen.states).toStrictEqual([loading(), success(data)])
    expect(screen.now.data).toBe(data)
  }),

  given('fromPromise')('fromPromise takes a bare thenable, and undefined as data', async (t) => {
    const done = Promise.resolve()
    // oxlint-disable-next-line unicorn/no-thenable
    const screen = await t.watch(t.harness.fromPromise!({ then: done.then.bind(done) }))
    expect(screen.now).toStrictEqual(success())
  }),

  given('fromPromise')('fromPromise makes an Error of a falsy rejection', async (t) => {
    const screen = await t.watch(t.harness.fromPromise!(Promise.reject(0)))
    expect(screen.now.error).toBeInstanceOf(Error)
    expect(screen.now).toMatchObject({ status: 'failure', error: { cause: 0 } })
  }),

  given('fromPromise')('fromPromise uses catch, and fails with what catch throws', async (t) => {
    const caught = async (convert: (thrown: unknown) => unknown): Promise<unknown> =>
      (await t.watch(t.harness.fromPromise!(Promise.reject('no'), { catch: convert }))).now
    expect(await caught((thrown) => ({ thrown }))).toStrictEqual(failure({ thrown: 'no' }))
    expect(
      await caught(() => {
        throw error
      }),
    ).toStrictEqual(failure(error))
  }),

  given('fromPromise')('a rejection before anyone watches is a failure for them', async (t) => {
    const probe = t.harness.fromPromise!(Promise.reject(error))
    await t.flush(10)
    expect((await t.watch(probe)).now).toStrictEqual(failure(error))
  }),

  given('view')('a view watches a core resource, from loading on', async (t) => {
    const loader = manualLoader<unknown, unknown>()
    const screen = await t.watch(t.harness.view!(createResource(loader)))
    await t.resolve(loader, 0, 'one')
    expect(screen.states).toStrictEqual([loading(), success('one')])
  }),

  given('view')('a view that is left stops watching, and does not dispose', async (t) => {
    const loader = manualLoader<unknown, unknown>()
    const source = createResource(loader)
    const view = t.harness.view!(source)
    const screen = await t.watch(view)
    screen.stop()
    await t.flush()
    expect(loader.calls[0]!.signal.aborted).toBe(true)
    source.setData('later')
    expect((await t.watch(view)).now).toStrictEqual(success('later'))
  }),

  given('view')('a view shows a core task', async (t) => {
    const loader = manualLoader<unknown, unknown>()
    const source = createTask(loader)
    const screen = await t.watch(t.harness.view!(source))
    void source.run('a')
    await t.flush()
    await t.reject(loader, 0, error)
    expect(screen.states).toStrictEqual([notAsked(), loading(), failure(error)])
  }),
]
