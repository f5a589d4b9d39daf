import { failure, fromResult, loading, notAsked, retryOnError, success } from '@tidemark/core'
import { expect } from 'vitest'
import { promise } from '../case.js'
import { inputsOf } from '../stage.js'

const error = new Error('refused')

export const tasks = [
  promise('a task runs only when called, at once, and keeps no old data', async (t) => {
    const { run, loader, screen } = await t.task()
    expect(inputsOf(loader)).toEqual([])
    const outcome = run('a')
    expect(inputsOf(loader)).toEqual(['a'])
    await t.flush()
    await t.resolve(loader, 0, 'A')
    void run('b')
    await t.flush()
    await t.reject(loader, 1, error)
    expect(await outcome).toStrictEqual(success('A'))
    expect(screen.states).toStrictEqual([
      notAsked(),
      loading(),
      success('A'),
      loading(),
      failure(error),
    ])
  }),

  promise('parallel runs load until all end, then show the newest', async (t) => {
    const { run, loader, screen } = await t.task()
    const outcomes = [run('a'), run('b')]
    await t.resolve(loader, 1, 'B')
    expect(screen.now).toStrictEqual(loading())
    await t.reject(loader, 0, error)
    expect(screen.now).toStrictEqual(success('B'))
    expect(await Promise.all(outcomes)).toStrictEqual([failure(error), success('B')])
  }),

  promise('a queued run waits its turn, also after a failure', async (t) => {
    const { run, loader } = await t.task({ concurrency: 'queue' })
    const outcomes = [run('a'), run('b')]
    await t.flush()
    expect(inputsOf(loader)).toEqual(['a'])
    await t.reject(loader, 0, error)
    await t.resolve(loader, 1, 'B')
    expect(await Promise.all(outcomes)).toStrictEqual([failure(error), success('B')])
  }),

  promise('a dropped run is not run, and gives not asked', async (t) => {
    const { run, loader } = await t.task({ concurrency: 'drop' })
    void run('a')
    expect(await run('b')).toStrictEqual(notAsked())
    expect(inputsOf(loader)).toEqual(['a'])
  }),

  promise('the latest run aborts the earlier one, which gives not asked', async (t) => {
    const { run, loader, screen } = await t.task({ concurrency: 'latest' })
    const earlier = run('a')
    void run('b')
    await t.resolve(loader, 0, 'A')
    expect([await earlier, screen.now]).toStrictEqual([notAsked(), loading()])
    expect(loader.calls.map((call) => call.signal.aborted)).toEqual([true, false])
  }),

  ...(['cancel', 'reset'] as const).map((control) =>
    promise(`${control} aborts the running and the waiting runs`, async (t) => {
      const made = await t.task({ concurrency: 'queue' })
      const outcomes = [made.run('a'), made.run('b')]
      made[control]()
      await t.flush()
      expect(await Promise.all(outcomes)).toStrictEqual([notAsked(), notAsked()])
      expect(made.loader.calls.map((call) => call.signal.aborted)).toEqual([true])
      expect(made.screen.now).toStrictEqual(notAsked())
    }),
  ),

  promise('a run outlives its watchers and dispose', async (t) => {
    const { run, dispose, loader, screen } = await t.task()
    const outcome = run('a')
    screen.stop()
    await t.flush()
    dispose()
    expect(loader.calls[0]!.signal.aborted).toBe(false)
    await t.resolve(loader, 0, 'A')
    expect([await outcome, await run('b')]).toStrictEqual([success('A'), notAsked()])
  }),

  promise('a task takes fromResult, catch and retryOnError', async (t) => {
    const tries: unknown[] = []
    const loader = fromResult((name: unknown) => {
      tries.push(name)
      if (name) throw error
      return failure('no-name')
    })
    const use = [retryOnError({ times: 1, delay: 10 })]
    const { run } = await t.task({ use, catch: () => 'caught' }, loader)
    const outcomes = Promise.all([run(''), run('Ada')])
    await t.flush(10)
    expect(await outcomes).toStrictEqual([failure('no-name'), failure('caught')])
    expect(tries).toEqual(['', 'Ada', 'Ada'])
  }),
]
