import { pass, useFakeClock } from '@tidemark/conformance'
import { notAsked, retryOnError, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { describe, expect, it, vi } from 'vitest'
import { effectScope, onUnmounted, ref, watchEffect } from 'vue'
import { useRoute } from 'vue-router'
import { keepAlive } from '../test/keep-alive.js'
import { routed } from '../test/routed.js'
import { useResource, useTask } from './index.js'

useFakeClock()

describe.each([
  ['in onUnmounted', (write: () => unknown) => onUnmounted(write)],
  ['from a timer after it', (write: () => unknown) => onUnmounted(() => setTimeout(write, 5))],
])('a write made %s', (_when, later) => {
  it('runs a task', async () => {
    const save = vi.fn((_draft: string) => 'saved')
    const outcomes: unknown[] = []
    keepAlive(() => {
      const { run } = useTask(save)
      later(async () => outcomes.push(await run('draft')))
    }).unmount()
    await pass(5)
    expect([save.mock.calls[0]?.[0], outcomes]).toEqual(['draft', [success('saved')]])
  })

  it('is sent for the input that the page showed, and loads nothing', async () => {
    const [load, send] = [vi.fn((id: unknown) => `user ${String(id)}`), vi.fn()]
    const { router } = await routed({
      setup() {
        const route = useRoute()
        const { mutate } = useResource(load, { input: () => route.params.id })
        later(() => mutate({ update: (name) => name, send, refresh: true }))
        return () => null
      },
    })
    await pass()
    await router.push('/teams/9')
    await pass(5)
    expect([send.mock.calls, load.mock.calls.length]).toEqual([[['1']], 1])
  })
})

it('a write after the end of the scope waits for one from before it', async () => {
  const send = manualLoader()
  const { made, unmount } = keepAlive(() => useResource(() => 0))
  await pass()
  void made.mutate({ update: () => 1, send })
  unmount()
  void made.mutate({ update: () => 2, send })
  await pass()
  expect(send.calls).toHaveLength(1)
  await send.resolve(0, 'saved')
  expect(send.calls).toHaveLength(2)
})

it('the end of the scope ends a load that a call asked for, and later ones', async () => {
  const loader = manualLoader()
  const { made, unmount } = keepAlive(() => useResource(loader))
  const asked = made.refresh()
  await pass()
  unmount()
  const outcomes = await Promise.all([asked, made.refresh(), made.load(), made.settled()])
  await pass()
  expect(outcomes).toEqual(Array(4).fill(notAsked()))
  expect([loader.calls.map((call) => call.signal.aborted), made.busy.value]).toEqual([
    [true],
    false,
  ])
})

it('`dispose` refuses a write', async () => {
  const send = vi.fn()
  const [user, save] = [useResource(() => 0), useTask(send)]
  user.dispose()
  save.dispose()
  const outcomes = [await user.mutate({ update: () => 1, send }), await save.run(undefined)]
  expect([...outcomes.map(({ status }) => status), send.mock.calls]).toEqual([
    'failure',
    'notAsked',
    [],
  ])
})

it.each(['cancel', 'reset'] as const)('onUnmounted(%s) ends a task that retries', async (end) => {
  const save = vi.fn(() => Promise.reject(new Error('down')))
  const { made, unmount } = keepAlive(() => {
    const task = useTask(save, { use: [retryOnError({ times: Infinity, delay: 10 })] })
    onUnmounted(task[end])
    return task
  })
  const outcome = made.run()
  await pass(15)
  unmount()
  await pass(100)
  expect([await outcome, save.mock.calls.length]).toEqual([notAsked(), 2])
})

it.each(['run', 'update', 'send', 'updateData'] as const)(
  'an effect does not depend on what %s reads',
  async (place) => {
    const [id, token] = [ref(1), ref('a')]
    const read = vi.fn(() => token.value)
    const [user, task] = [useResource(() => 'Ada'), useTask(read)]
    const writes = {
      run: () => task.run(),
      update: () => user.mutate({ update: read, send() {} }),
      send: () => user.mutate({ update: (name) => name, send: read }),
      updateData: () => user.updateData(read),
    }
    await pass()
    watchEffect(() => [writes[place](), id.value])
    await pass()
    token.value = 'b'
    await pass()
    expect(read).toHaveBeenCalledOnce()
    id.value = 2
    await pass()
    expect(read).toHaveBeenCalledTimes(2)
  },
)

it('what a task sets up belongs to the scope that ran it', async () => {
  const count = ref(0)
  const seen: number[] = []
  const { run } = useTask(() => void watchEffect(() => seen.push(count.value), { flush: 'sync' }))
  const scope = effectScope()
  await scope.run(run)
  count.value++
  scope.stop()
  count.value++
  expect(seen).toEqual([0, 1])
})
