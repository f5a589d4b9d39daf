import { pass, useFakeClock } from '@tidemark/conformance'
import { createResource, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect, it } from 'vitest'
import { keepAlive } from '../test/keep-alive.js'
import { toShallowRef, useResource } from './index.js'

useFakeClock()

it('components share one load, which outlives the first of them', async () => {
  const loader = manualLoader<void, string>()
  const shared = createResource(loader)
  const [first, second] = [1, 2].map(() => keepAlive(() => toShallowRef(shared)))
  await pass()
  first!.unmount()
  await loader.resolve(0, 'x')
  expect([loader.calls.length, second!.made.value]).toEqual([1, success('x')])
})

it('leaves the source usable after its scope ends', async () => {
  const shared = createResource(async () => 'x')
  keepAlive(() => toShallowRef(shared)).unmount()
  expect(await shared.refresh()).toEqual(success('x'))
})

it('keeps up with the source while it is put aside', () => {
  const shared = createResource(() => 'x', { initial: success('first') })
  const kept = keepAlive(() => toShallowRef(shared))
  kept.putAside()
  expect(kept.made.value.data).toBe('first')
  shared.setData('second')
  expect(kept.made.value.data).toBe('second')
})

it('refuses what is not a core resource or task', () => {
  expect(() => toShallowRef(useResource(() => 1) as never)).toThrow(
    /Expected a resource or a task from @tidemark\/core/,
  )
})
