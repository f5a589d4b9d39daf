import { isCollected } from '@tidemark/conformance'
import { createResource, loading, notAsked } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { expect, it } from 'vitest'
import { toSignal } from './index.js'

it('gives one signal for one source, so that calls in a render do not pile up', () => {
  const source = createResource(() => 1)
  expect(toSignal(source)).toBe(toSignal(source))
})

it('shows an effect the truth after a reset that announced nothing', () => {
  const source = createResource(() => 1)
  const state = toSignal(source)
  expect(state.value).toStrictEqual(loading())
  source.reset()
  expect(record(state).states).toStrictEqual([notAsked()])
})

it('does not keep its source alive', async () => {
  function use() {
    const source = createResource(() => 1)
    record(toSignal(source)).stop()
    return new WeakRef(source)
  }
  expect(await isCollected(use())).toBe(true)
})
