import { effect, signal } from '@preact/signals-core'
import { pass, useFakeClock } from '@tidemark/conformance'
import { success } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { expect, it, vi } from 'vitest'
import { resource, task } from './index.js'

useFakeClock()

function start() {
  const other = signal(0)
  const read = () => other.value
  const input = signal(1)
  const made = resource((_id: number) => read(), { input, initial: success(0) })
  const save = task(read)
  record(made.state)
  record(save.state)
  return { other, read, input, made, save }
}

const calls: Record<string, (parts: ReturnType<typeof start>) => unknown> = {
  refresh: ({ made }) => made.refresh(),
  load: ({ made }) => made.load(5),
  settled: ({ made }) => made.settled(),
  updateData: ({ made, read }) => made.updateData((count) => count + read() + 1),
  mutate: ({ made, read }) => made.mutate({ update: (count) => count + read() + 1, send: read }),
  run: ({ save }) => save.run(),
}

it.each(Object.entries(calls))(
  '%s in an effect tracks nothing, so never loops',
  async (_, call) => {
    const parts = start()
    const body = vi.fn(() => void call(parts))
    effect(body)
    await pass()
    parts.other.value++
    parts.input.value++
    await pass()
    expect(body).toHaveBeenCalledOnce()
  },
)

it('refreshes once for each change that an effect does depend on', async () => {
  const version = signal(0)
  const loader = vi.fn(() => version.value)
  const { data, refresh } = resource(loader)
  const { states } = record(data)
  effect(() => void (version.value && refresh()))
  await pass()
  version.value++
  await pass()
  expect(states).toEqual([undefined, 0, 1])
  expect(loader).toHaveBeenCalledTimes(2)
})

it('lets an effect that reads the state call a control that changes nothing', async () => {
  const { state, cancel } = resource(() => 1, { initial: success(0) })
  const body = vi.fn(() => {
    if (state.value.data === 0) cancel()
  })
  effect(body)
  await pass()
  expect(body).toHaveBeenCalledOnce()
})

it('shows a task’s runs to a reader outside any effect', async () => {
  const { run, busy, data } = task(async (id: number) => id)
  const outcome = run(1)
  expect(busy.value).toBe(true)
  await outcome
  expect([busy.value, data.value]).toEqual([false, 1])
})
