// @vitest-environment happy-dom
import { signal, useSignal } from '@preact/signals'
import { pass, useFakeClock } from '@tidemark/conformance'
import { createCache, defineQuery, type QueryCache } from '@tidemark/core'
import { manualLoader, manualQuery } from '@tidemark/testing'
import { h, render, type ComponentChild } from 'preact'
import { useErrorBoundary, useMemo } from 'preact/hooks'
import { expect, it, onTestFinished, vi } from 'vitest'
import { query, resource } from './index.js'

useFakeClock()
const title = defineQuery('title', async (id: number) => `Book ${id}`)

function Title({ cache, id }: { cache: QueryCache; id: number }) {
  const { data } = useMemo(() => query(title.at(id), { cache }), [cache, id])
  return h('p', null, `[${data.value ?? 'loading'}]`)
}

function mount(content: ComponentChild) {
  const root = document.createElement('div')
  const show = (next: ComponentChild) => render(next, root)
  show(content)
  onTestFinished(() => show(null))
  return { show, text: () => root.textContent }
}

it('components share one request, and the last to leave aborts a running one', async () => {
  const cache = createCache()
  const loader = manualQuery(cache, title)
  const titles = (...ids: number[]) => ids.map((id) => h(Title, { cache, id }))
  const { show, text } = mount(titles(1, 1))
  expect(text()).toBe('[loading][loading]')
  await (await loader.called(0)).resolve('Emma')
  expect(text()).toBe('[Emma][Emma]')

  show(titles(2, 1))
  await pass()
  expect(text()).toBe('[loading][Emma]')
  show(null)
  await pass(100)
  expect(loader.calls.map(({ input, signal }) => [input, signal.aborted])).toEqual([
    [1, false],
    [2, true],
  ])
})

it('a write changes every component in one render each, and so does its refusal', async () => {
  const cache = createCache()
  const [left, right] = [query(title.at(1), { cache }), query(title.at(2), { cache })]
  const frames: string[] = []
  function Both() {
    frames.push(`${left.data.value}, ${right.data.value}`)
    return null
  }
  mount(h(Both, null))
  await pass()
  frames.length = 0

  const send = manualLoader()
  void cache.mutate({ update: (edit) => edit(title, (text) => `${text}!`), send })
  await pass()
  await send.reject(0, { status: 403 })
  expect(frames).toEqual(['Book 1!, Book 2!', 'Book 1, Book 2'])
})

it('a signal given as text watches the query, with no new render', async () => {
  const id = signal(1)
  const { data } = query(title, { cache: createCache(), input: id })
  const Text = vi.fn(() => h('p', null, data as never))
  const { text } = mount(h(Text, null))
  await pass()
  id.value = 2
  await pass()
  expect([text(), Text.mock.calls.length]).toEqual(['Book 2', 1])
})

it('a resource in useMemo loads once for each input', async () => {
  const loader = vi.fn(async (id: number) => `Book ${id}`)
  let next!: () => unknown
  function Pager() {
    const id = useSignal(1)
    next = () => id.value++
    return useMemo(() => resource(loader, { input: id }), []).data.value
  }
  const { text } = mount(h(Pager, null))
  await pass()
  next()
  await pass()
  expect([text(), loader.mock.calls.length]).toEqual(['Book 2', 2])
})

it('a getter’s error reaches the error boundary once, and a retry recovers', async () => {
  const json = signal('1')
  const input = () => JSON.parse(json.value) as number
  const { data } = query(title, { cache: createCache(), input })
  const caught = vi.fn()
  let retry!: () => void
  const Child = () => data.value
  function Boundary() {
    const [error, reset] = useErrorBoundary(caught)
    retry = reset
    return error ? 'broken' : h(Child, null)
  }
  const { text } = mount(h(Boundary, null))
  await pass()
  json.value = '{'
  await pass()
  expect([text(), caught.mock.calls.length]).toEqual(['broken', 1])

  json.value = '2'
  retry()
  await pass()
  expect(text()).toBe('Book 2')
})
