import { pass, useFakeClock } from '@tidemark/conformance'
import { expect, it, vi } from 'vitest'
import { box } from '../test/runes.svelte.js'
import { showSetup } from '../test/show.js'
import { resource } from './index.js'

// What Playwright's clock makes of it: an instance of a subclass of `Date` is then a plain date.
vi.mock('svelte/reactivity', async (real) => ({ ...(await real<object>()), SvelteDate: Date }))

useFakeClock()

it.each<[string, (n: number) => unknown]>([
  ['nested objects', (n) => ({ paging: { page: BigInt(n) }, other: NaN })],
  ['a growing array', (n) => Array.from({ length: n })],
  ['a renamed field', (n) => ({ [n]: true })],
  ['a date', (n) => new Date(n)],
  ['a map', (n) => new Map([[1, { n }]])],
  ['search parameters', (n) => new URLSearchParams({ page: String(n) })],
])('where Svelte remembers nothing, a getter of %s loads once a change', async (_kind, build) => {
  const page = box(1)
  let calls = 0
  const { host } = showSetup(() => {
    const found = resource(async (_input: unknown) => ++calls, { input: () => build(page.value) })
    return () => found.current.data
  })
  await pass()
  expect(host.textContent).toBe('1')
  page.value = 2
  await pass()
  expect(host.textContent).toBe('2')
})
