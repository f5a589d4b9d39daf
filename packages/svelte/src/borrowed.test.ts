import { flushSync } from 'svelte'
import { expect, it, vi } from 'vitest'
import { box } from '../test/runes.svelte.js'
import { showSetup } from '../test/show.js'
import { derive } from './derive.js'

// If one of these fails after an upgrade, Svelte has changed what `derive.ts` borrows.

it('SvelteDate still keeps a method’s result until its sources change', () => {
  const id = box(1)
  const get = vi.fn(() => () => id.value && Symbol())
  const counted = derive(() => [id.value, get()])
  expect(get).not.toHaveBeenCalled()
  const first = counted()
  expect([counted() === first, get.mock.calls.length]).toEqual([true, 1])
  id.value = 2
  expect([counted() === first, get.mock.calls.length]).toEqual([false, 2])
})

it('what an event handler makes still belongs to no component', () => {
  const id = box(1)
  let read!: () => unknown
  const { remove } = showSetup(() => {
    read = derive(() => id.value)
    return read
  })
  remove()
  flushSync()
  id.value = 2
  expect(read()).toBe(2)
})
