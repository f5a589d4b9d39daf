import { pass, useFakeClock } from '@tidemark/conformance'
import { createResource, success } from '@tidemark/core'
import { derived, writable } from 'svelte/store'
import { expect, it, vi } from 'vitest'
import Reader from '../test/Reader.svelte'
import { show, showSetup } from '../test/show.js'
import { fromPromise, resource, type StateStore } from './index.js'

useFakeClock()

it('data arrives as itself, never as a proxy', async () => {
  const list = [{ id: 1 }]
  const sources = [resource(async () => list), fromPromise(Promise.resolve(list))]
  const { host } = showSetup(() => () => sources.map(({ current }) => current.data === list))
  await pass()
  expect(host.textContent).toBe('true,true')
})

it('feeds and is fed by Svelte’s derived stores', async () => {
  const id = writable(1)
  const user = resource(async (n: number) => `user ${n}`, { input: derived(id, (n) => n * 10) })
  const heard = vi.fn()
  derived(user, (state) => state.data).subscribe(heard)
  await pass()
  id.set(2)
  await pass()
  expect(heard.mock.calls.flat()).toEqual([undefined, 'user 10', undefined, 'user 20'])
})

it('a core resource is a store already', async () => {
  const render = vi.fn()
  const source = createResource(async () => 'x') as unknown as StateStore<string>
  show(Reader, { source, through: 'store', render })
  await pass()
  expect(render).toHaveBeenLastCalledWith(success('x'))
})

it('a value where a store or a getter belongs is refused at once', () => {
  expect(() => resource((id: number) => id, { input: 7 as never })).toThrow(
    new TypeError('Expected `input` to be a store or a getter, got number'),
  )
})
