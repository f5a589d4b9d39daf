import { pass, useFakeClock } from '@tidemark/conformance'
import { success } from '@tidemark/core'
import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, it } from 'vitest'
import { box } from '../test/runes.svelte.js'
import Search from '../test/Search.svelte'
import { show } from '../test/show.js'
import { resource } from './index.js'

useFakeClock()

class Secret {
  readonly #value: number
  constructor(value: number) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}

describe('a getter that builds an object', () => {
  it('loads once for each change of what it reads, and keeps its edits', async () => {
    const search = manualLoader<object, string[]>()
    const { host } = show(Search, { search })
    const press = (name: string) => host.querySelector<HTMLElement>(`[name=${name}]`)!.click()
    await pass()
    await search.resolve(0, ['x'])
    press('add')
    press('open')
    await pass()
    expect(host.querySelector('p')!.textContent).toBe('optimistic x,mine')
    press('page')
    await pass()
    expect(search.calls.map((call) => call.input)).toEqual([
      { query: 'a', paging: { page: 1 } },
      { query: 'a', paging: { page: 2 } },
    ])
  })

  it.each<[string, (n: number) => unknown]>([
    ['an array', (n) => [[n]]],
    ['a date', (n) => new Date(n)],
    ['a map', (n) => new Map([[1, n]])],
    ['a closure', (n) => () => n],
    ['an instance with private fields', (n) => new Secret(n)],
    ['an object with a random part', (n) => ({ n, nonce: Math.random() })],
  ])('may build %s', async (_kind, build) => {
    const page = box(1)
    let calls = 0
    const found = resource(async (_input: unknown) => ++calls, { input: () => build(page.value) })
    const first = record(found)
    await pass()
    page.value = 2
    found.setData(0)
    await pass()
    first.stop()
    const second = record(found)
    await pass()
    expect(second.states).toEqual([success(0)])
    second.stop()
    page.value = 3
    expect(await found.settled()).toEqual(success(2))
  })

  it('does not spoil `initial`', async () => {
    const page = box(1)
    const loader = manualLoader<object, string>()
    const found = resource(loader, { input: () => ({ page: page.value }), initial: success('x') })
    const heard = record(found)
    await pass()
    expect([heard.states, loader.calls]).toEqual([[success('x')], []])
  })
})

it('an equal but different object in the state is a new input', async () => {
  const filter = box({ page: 1 })
  const loader = manualLoader<object, string>()
  record(resource(loader, { input: () => filter.value }))
  await pass()
  filter.value = { page: 1 }
  await pass()
  expect(loader.calls).toHaveLength(2)
})
