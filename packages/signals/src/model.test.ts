import { createModel, effect, signal } from '@preact/signals-core'
import { pass, useFakeClock } from '@tidemark/conformance'
import { success } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { expect, it, vi } from 'vitest'
import { resource } from './index.js'

// In this version a model owns even the effects that start untracked while it is being built.
vi.mock('@preact/signals-core', () => import('signals-core-1.14.0'))
useFakeClock()

function watchInModel(state: { value: unknown }) {
  const rendered: unknown[] = []
  const Model = createModel(() => {
    effect(() => void rendered.push(state.value))
    return {}
  })
  return (new Model() as unknown as Disposable)[Symbol.dispose]
}

it('a shared resource follows its input after the model that first watched it has gone', async () => {
  const unwatched = vi.fn()
  const input = signal(1, { unwatched })
  const { state } = resource(async (id: number) => id, { input })
  const disposeModel = watchInModel(state)
  const { states, stop } = record(state)
  await pass()
  disposeModel()
  input.value = 2
  await pass()
  expect(states.at(-1)).toStrictEqual(success(2))
  unwatched.mockClear()
  stop()
  expect(unwatched).toHaveBeenCalledOnce()
})

it('a resource stops with the model that alone watched it', async () => {
  const input = signal(1)
  const loader = vi.fn(async (id: number) => id)
  const disposeModel = watchInModel(resource(loader, { input }).state)
  await pass()
  disposeModel()
  input.value = 2
  await pass()
  expect(loader).toHaveBeenCalledOnce()
})
