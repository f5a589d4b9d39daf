import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { soFar } from '../../test/resources.js'
import { createTask, failure, isBusy, loading, notAsked, success } from '../index.js'

useFakeClock()

const oops = new Error('oops')
const modes = ['parallel', 'queue', 'drop', 'latest'] as const

function setUp(concurrency?: (typeof modes)[number]) {
  const loader = manualLoader<number, string>()
  const task = createTask(loader, { concurrency })
  const inputs = () => loader.calls.map((call) => call.input)
  return { loader, task, inputs, heard: record(task) }
}

describe.each(modes)('%s', (mode) => {
  test('it runs only when called, and then synchronously', async () => {
    const { task, inputs, heard } = setUp(mode)
    const { run } = task
    await pass()
    expect(inputs()).toEqual([])
    void run(1)
    expect(inputs()).toEqual([1])
    expect(heard.states).toStrictEqual([notAsked(), loading()])
  })

  test('it keeps no old data and no old error', async () => {
    const { task, loader, heard } = setUp(mode)
    void task.run(1)
    await loader.resolve(0, 'one')
    void task.run(2)
    await loader.reject(1, oops)
    void task.run(3)
    expect(heard.states.slice(2)).toStrictEqual([
      success('one'),
      loading(),
      failure(oops),
      loading(),
    ])
  })

  test.each(['cancel', 'reset'] as const)(
    '%s aborts the running and waiting runs',
    async (member) => {
      const { task, loader, inputs } = setUp(mode)
      const outcomes = Promise.all([task.run(1), task.run(2)])
      const started = inputs()
      task[member].call(undefined)
      expect(await soFar(outcomes)).toEqual([notAsked(), notAsked()])
      expect(loader.calls.map(({ signal }) => signal.aborted)).not.toContain(false)
      for (const call of loader.calls) await call.resolve('late')
      expect([task.state, inputs()]).toEqual([notAsked(), started])
      void task.run(3)
      expect(inputs()).toEqual([...started, 3])
    },
  )

  test('neither losing its watchers nor dispose aborts a run', async () => {
    const { task, loader, heard } = setUp(mode)
    const outcome = task.run(1)
    heard.stop()
    task.dispose()
    expect(loader.calls[0]!.signal.aborted).toBe(false)
    await loader.resolve(0, 'one')
    expect(await outcome).toEqual(success('one'))
  })

  test('a caller may run it again as soon as it has its outcome', async () => {
    const task = createTask((id: number) => id, { concurrency: mode })
    expect([await task.run(1), await task.run(2)]).toEqual([success(1), success(2)])
  })
})

test("by default runs overlap: it is loading until all end, then shows the newest's result", async () => {
  const { task, loader } = setUp()
  const outcomes = Promise.all([task.run(1), task.run(2)])
  await loader.resolve(1, 'two')
  expect(task.state).toStrictEqual(loading())
  await loader.reject(0, oops)
  expect(task.state).toStrictEqual(success('two'))
  expect(await outcomes).toEqual([failure(oops), success('two')])
})

test('a queued run waits its turn, also after a failure, with no state in between', async () => {
  const { task, loader, inputs, heard } = setUp('queue')
  const outcomes = Promise.all([task.run(1), task.run(2), task.run(3)])
  await loader.reject(0, oops)
  expect(inputs()).toEqual([1, 2])
  await loader.resolve(1, 'two')
  await loader.resolve(2, 'three')
  expect(await outcomes).toEqual([failure(oops), success('two'), success('three')])
  expect(heard.states).toEqual([notAsked(), loading(), success('three')])
})

test('a dropped call is not run, gives not asked, and leaves the result to the one that ran', async () => {
  const { task, loader, inputs } = setUp('drop')
  void task.run(1)
  expect(await task.run(2)).toEqual(notAsked())
  await loader.resolve(0, 'one')
  expect([task.state, inputs()]).toEqual([success('one'), [1]])
})

test('the latest call aborts the earlier one, which gives not asked and never shows', async () => {
  const { task, loader, heard } = setUp('latest')
  const earlier = task.run(1)
  void task.run(2)
  expect(loader.calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
  expect(await earlier).toEqual(notAsked())
  loader.calls[0]!.progress({ loaded: 1 })
  await loader.resolve(1, 'two')
  await loader.reject(0, oops)
  expect(heard.states).toEqual([notAsked(), loading(), success('two')])
})

test.each(['returns', 'throws'])(
  'a queue of 5,000 runs that each %s at once keeps its order and its stack',
  async (how) => {
    const order: number[] = []
    function work(id: number) {
      order.push(id)
      if (how === 'throws') throw id
      return id
    }
    const task = createTask(work, { concurrency: 'queue', catch: Number })
    const ids = Array.from({ length: 5000 }, (_, id) => id)
    const outcomes = await Promise.all(ids.map((id) => task.run(id)))
    expect(outcomes).toEqual(ids.map((id) => (how === 'throws' ? failure(id) : success(id))))
    expect(order).toEqual(ids)
  },
)

test('progress is that of the newest running run, and in a queue that of the running one', () => {
  const [parallel, queue] = [setUp('parallel'), setUp('queue')]
  for (const { task, loader } of [parallel, queue]) {
    void [1, 2].map(task.run)
    loader.calls[1]?.progress({ loaded: 2 })
    loader.calls[0]!.progress({ loaded: 1 })
  }
  expect(parallel.task.state).toEqual(loading({ loaded: 2 }))
  expect(queue.task.state).toEqual(loading({ loaded: 1 }))
})

test('at rest cancel keeps the result and reset clears it, and neither aborts the ended run', async () => {
  const { task, loader } = setUp()
  void task.run(1)
  await loader.resolve(0, 'one')
  task.cancel()
  expect(task.state).toEqual(success('one'))
  task.reset()
  expect(task.state).toEqual(notAsked())
  expect(loader.calls[0]!.signal.aborted).toBe(false)
})

test('after dispose it is at rest, waiting runs still run, and new calls do nothing', async () => {
  const { task, loader, inputs, heard } = setUp('queue')
  const onDispose = vi.fn()
  task.subscribe(() => {}, { onDispose })
  const outcomes = Promise.all([task.run(1), task.run(2)])
  task.dispose()
  task.cancel()
  task.reset()
  expect(await task.run(3)).toEqual(notAsked())
  await loader.resolve(0, 'one')
  await loader.resolve(1, 'two')
  expect([await outcomes, inputs()]).toEqual([
    [success('one'), success('two')],
    [1, 2],
  ])
  expect(heard.statuses).toEqual(['notAsked', 'loading', 'notAsked'])
  expect(onDispose).toHaveBeenCalledOnce()
})

test('a run that a listener cancels before it starts is never called', async () => {
  const { task, inputs } = setUp()
  task.subscribe((state) => isBusy(state) && task.cancel())
  expect(await task.run(1)).toEqual(notAsked())
  expect([task.state, inputs()]).toEqual([notAsked(), []])
})

test('a run that a listener queues starts after the one that it heard of', async () => {
  const { task, loader, inputs } = setUp('queue')
  task.subscribe((state) => isBusy(state) && task.run(2))
  void task.run(1)
  expect(inputs()).toEqual([1])
  await loader.resolve(0, 'one')
  expect(inputs()).toEqual([1, 2])
})

test('an unknown concurrency throws a TypeError that lists the four and names the value', () => {
  const create = () => createTask(() => 1, { concurrency: 'serial' as never })
  expect(create).toThrow(TypeError)
  for (const word of [...modes, 'serial']) expect(create).toThrow(word)
})
