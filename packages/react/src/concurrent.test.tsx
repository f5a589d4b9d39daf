import { act, render } from '@testing-library/react'
import { useFakeClock } from '@tidemark/conformance'
import { defineQuery } from '@tidemark/core'
import { startTransition, Suspense, useEffect, useState } from 'react'
import { expect, it, vi } from 'vitest'
import { after, app } from '../test/app.js'
import { logged } from '../test/setup.js'
import { useQuery, useResource, useTask } from './index.js'

useFakeClock()

function Never(): never {
  throw new Promise(() => {})
}

it('a render that is thrown away makes and loads nothing', async () => {
  const { cache, book, loader, show } = app()
  const load = vi.fn()
  function Page() {
    useQuery(book.at(1))
    useResource(load)
    return <Never />
  }
  await show(
    <Suspense>
      <Page />
    </Suspense>,
  )
  expect([cache.entries(), loader.calls, load.mock.calls]).toEqual([[], [], []])
})

it('a transition that never commits leaves the old input in charge', async () => {
  const { book, loader, show, answer } = app()
  let go!: (id: number) => void
  let refresh!: () => unknown
  function Page() {
    const [id, setId] = useState(1)
    const shown = useQuery(book, { input: id })
    ;[go, refresh] = [setId, shown.refresh]
    return id === 2 ? <Never /> : shown.data
  }
  const { container } = await show(
    <Suspense>
      <Page />
    </Suspense>,
  )
  await answer(0, 'Emma')
  await act(async () => startTransition(() => go(2)))
  await act(async () => void refresh())
  await answer(1, 'Emma, revised')
  expect([container.textContent, loader.calls.map(({ input }) => input)]).toEqual([
    'Emma, revised',
    [1, 1],
  ])
})

it('no render sees half of a write', async () => {
  const { cache, book, show } = app()
  for (const id of [1, 2]) cache.setData(book.at(id), 'old')
  const pairs = new Set<string>()
  const Child = ({ first }: { first: unknown }) => (
    pairs.add(`${String(first)} ${useQuery(book.at(2)).data}`),
    null
  )
  const Parent = () => <Child first={useQuery(book.at(1)).data} />
  await show(<Parent />)
  await act(() => cache.mutate({ update: (edit) => edit(book, () => 'new'), send() {} }))
  expect([...pairs]).toEqual(['old old', 'new new'])
})

it('a write made in an unmount cleanup is sent', async () => {
  const { cache, book, wrapper } = app()
  cache.setData(book.at(1), 'Emma')
  const send = vi.fn()
  let isLeaving = false
  function Page() {
    const { mutate } = useQuery(book.at(1))
    const { run } = useTask(send)
    useEffect(
      () => () => {
        if (isLeaving) void Promise.all([mutate({ update: String, send }), run('draft')])
      },
      [mutate, run],
    )
    return null
  }
  const { unmount } = render(<Page />, { wrapper })
  isLeaving = true
  unmount()
  await after()
  expect(send.mock.calls.map(([input]) => input)).toEqual([1, 'draft'])
})

it('controls keep their identity, and a new loader function is used but loads nothing', async () => {
  const { show } = app()
  const refreshes = new Set<() => unknown>()
  const calls: string[] = []
  function Page({ word }: { word: string }) {
    const { data, refresh } = useResource(() => (calls.push(word), word))
    useEffect(() => void refreshes.add(refresh))
    return data
  }
  const { container, rerender } = await show(<Page word="one" />)
  rerender(<Page word="two" />)
  await after()
  expect([calls, refreshes.size]).toEqual([['one'], 1])
  await act(async () => [...refreshes][0]!())
  expect(container.textContent).toBe('two')
})

it('an object input built in each render loads once', async () => {
  const load = vi.fn((filter: { tags: string[] }) => filter.tags.join())
  const search = defineQuery('search', load)
  const Page = () => [
    useQuery(search, { input: { tags: ['a'] } }).data,
    useResource(load, { input: { tags: ['b'] } }).data,
  ]
  const { container } = await app().show(<Page />)
  expect([container.textContent, load.mock.calls.length]).toEqual(['ab', 2])
})

it('a placeholder comes from the props of the same render', async () => {
  const { book, show } = app()
  const seen = new Set<string>()
  function Page({ id }: { id: number }) {
    seen.add(`${id} ${useQuery(book, { input: id, placeholder: () => `row ${id}` }).data}`)
    return null
  }
  const { rerender } = await show(<Page id={1} />)
  rerender(<Page id={2} />)
  await after()
  expect([...seen]).toEqual(['1 row 1', '2 row 2'])
})

it.each([
  ['a missing provider', () => useQuery(defineQuery('one', () => 1)), /<CacheProvider cache=/],
  [
    'an input that no two renders share',
    () => useResource(String, { input: { test() {} } as unknown }),
    /useMemo/,
  ],
])('%s gets an error that says what to do', async (_slip, useIt, message) => {
  const Page = () => useIt().state.status
  await expect(async () => {
    render(<Page />)
    await after()
  }).rejects.toThrow(message)
  logged.length = 0
})
