import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { act, render } from '@testing-library/react'
import { createCache, defineQuery, restoreCache, saveCache, type QueryCache } from '@tidemark/core'
import { Suspense, type ReactNode } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { beforeEach, expect, it, vi } from 'vitest'
import { logged } from '../test/setup.js'
import { CacheProvider, useQuery, useSuspenseQuery } from './index.js'

const load = vi.fn(async (id: number) =>
  id === 404 ? Promise.reject(new Error('gone')) : `book ${id}`,
)
const book = defineQuery('book', load)
beforeEach(() => void load.mockClear())

function Plain({ id }: { id: number }) {
  const { state } = useQuery(book.at(id))
  return <p>{`${state.status} ${state.data ?? state.error?.message}`}</p>
}
const Suspending = () => <p>{useSuspenseQuery(book.at(1)).data}</p>
const under = (cache: QueryCache, page: ReactNode) => (
  <CacheProvider cache={cache}>{page}</CacheProvider>
)

async function hydrate(html: string, server: QueryCache, page: ReactNode, freshFor = 5000) {
  const container = document.createElement('div')
  container.innerHTML = html
  const cache = createCache({ freshFor })
  restoreCache(cache, JSON.parse(JSON.stringify(saveCache(server))))
  // One process plays both parts here, which React remarks on.
  const remarks = () => logged.filter((line) => !line.join().includes('multiple renderers'))
  await act(async () => render(under(cache, page), { container, hydrate: true }))
  logged.splice(0, Infinity, ...remarks())
  return container
}

it.each([
  [1, 5000, 'success book 1', 1],
  [404, 5000, 'failure gone', 1],
  [1, 0, 'success book 1', 2],
])(
  'book %d, fresh for %d ms, hydrates as it was rendered',
  async (id, freshFor, shown, requests) => {
    const server = createCache({ server: true })
    await server.load(book.at(id))
    const page = <Plain id={id} />
    const html = renderToString(under(server, page))
    expect(html).toContain(shown)
    const container = await hydrate(html, server, page, freshFor)
    expect([container.textContent, load.mock.calls.length]).toEqual([shown, requests])
  },
)

it('a streamed render waits for a suspense query, and the browser asks no more', async () => {
  const server = createCache({ server: true })
  const page = (
    <Suspense>
      <Suspending />
    </Suspense>
  )
  const out = new PassThrough()
  const stream = renderToPipeableStream(under(server, page), { onAllReady: () => stream.pipe(out) })
  const container = await hydrate(await text(out), server, page)
  expect([container.textContent, load.mock.calls.length]).toEqual(['book 1', 1])
})
