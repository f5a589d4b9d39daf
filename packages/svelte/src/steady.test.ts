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

class Upload {
  constructor(readonly file: File) {}
}

it.each([
  ['an object', (file: File) => ({ file })],
  ['an instance', (file: File) => new Upload(file)],
])('a file in %s that is replaced while unwatched is a new input', async (_kind, wrap) => {
  const file = writable(new File([], 'old'))
  const input = derived(file, wrap)
  const upload = resource((chosen) => chosen.file.name, { input, initial: success('given') })
  expect(await upload.settled()).toEqual(success('given'))
  file.set(new File([], 'new'))
  expect(await upload.settled()).toEqual(success('new'))
})

it('a built value that shows nothing of itself loads once for a call', async () => {
  const input = derived(writable(1), (id) => () => id)
  let calls = 0
  const found = resource((_input) => ++calls, { input })
  expect(await found.refresh()).toEqual(success(1))
})

it('a derived of the input and the resource never sees one beside the other’s past', async () => {
  const id = writable(1)
  const user = resource((at: number) => `user ${at}`, { input: id })
  const seen: unknown[] = []
  derived([id, user], ([at, state]) => [at, state.data]).subscribe((pair) => seen.push(pair))
  await pass()
  id.set(2)
  await pass()
  expect(seen).toEqual([
    [1, undefined],
    [1, 'user 1'],
    [2, undefined],
    [2, 'user 2'],
  ])
})
