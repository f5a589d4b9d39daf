import { pass, useFakeClock } from '@tidemark/conformance'
import { success } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { derived, writable } from 'svelte/store'
import { expect, it } from 'vitest'
import { resource } from './index.js'

useFakeClock()

function paged() {
  const page = writable(1)
  const input = derived(page, (number) => ({ number }))
  const list = resource(({ number }) => `page ${number}`, { input, initial: success('given') })
  return { page, list }
}

it('a derived store that builds its value keeps `initial`, from one watcher to the next', async () => {
  const { list } = paged()
  expect(list.current).toEqual(success('given'))
  record(list).stop()
  const { states } = record(list)
  await pass()
  expect(states).toEqual([success('given')])
})

it('its changes load, watched or not', async () => {
  const { page, list } = paged()
  page.set(2)
  const { states } = record(list)
  await pass()
  page.set(3)
  await pass()
  expect(states.map(({ data }) => data)).toEqual([undefined, 'page 2', undefined, 'page 3'])
})

it('an object that is replaced is a new input, however alike', async () => {
  const input = writable({ number: 1 })
  const list = resource(() => 'loaded', { input, initial: success('given') })
  input.set({ number: 1 })
  expect(await list.settled()).toEqual(success('loaded'))
})
