import { act, fireEvent, screen } from '@testing-library/react'
import { useFakeClock } from '@tidemark/conformance'
import type { CacheOptions } from '@tidemark/core'
import { startTransition, Suspense, useState } from 'react'
import { afterEach, describe, expect, it } from 'vitest'
import { after, app } from '../test/app.js'
import { Boundary } from '../test/Boundary.js'
import { logged } from '../test/setup.js'
import { useQuery, useSuspenseQuery } from './index.js'

useFakeClock()
// React logs what a boundary catches.
afterEach(
  () =>
    void logged.splice(
      0,
      Infinity,
      ...logged.filter((line) => !/down|above error/.test(line.join())),
    ),
)

async function page(options?: CacheOptions, watchedElsewhere = false) {
  const made = app(options)
  let go!: (id: number) => void
  const Title = ({ id }: { id: number }) => useSuspenseQuery(made.book, { input: id }).data
  const Other = () => (useQuery(made.book.at(1)), null)
  function Page() {
    const [id, setId] = useState(1)
    go = setId
    return (
      <>
        {watchedElsewhere && <Other />}
        <Boundary>
          <Suspense fallback="wait">
            <Title id={id} />
          </Suspense>
        </Boundary>
      </>
    )
  }
  return { ...made, ...(await made.show(<Page />)), go: (id: number) => go(id) }
}

describe.each([{}, { keepFor: 0 }, { freshFor: 0 }, { keepFor: 0, freshFor: 0 }])(
  'with %o',
  (options) => {
    it('suspends until there is data, and then rests', async () => {
      const { container, loader, answer } = await page(options)
      expect(container.textContent).toBe('wait')
      await answer(0, 'Emma')
      await after(10_000)
      expect(container.textContent).toBe('Emma')
      // An answer that is stale at once is loaded again for the component that mounts.
      expect(loader.calls).toHaveLength('freshFor' in options ? 2 : 1)
    })

    it.each([false, true])(
      'throws a failure once, and tries again; watched: %s',
      async (watched) => {
        const { container, loader, answer, fail } = await page(options, watched)
        await fail(0)
        await after(10_000)
        expect([container.textContent, loader.calls.length]).toEqual(['down', 1])
        await act(async () => fireEvent.click(screen.getByRole('button')))
        await after()
        await fail(1)
        await after(500)
        await act(async () => fireEvent.click(screen.getByRole('button')))
        await after()
        await answer(2, 'Emma')
        await after(500)
        expect(container.textContent).toBe('Emma')
      },
    )
  },
)

it('keeps the old screen in a transition', async () => {
  const { container, answer, go } = await page()
  await answer(0, 'Emma')
  await act(async () => startTransition(() => go(2)))
  await after(1000)
  expect(container.textContent).toBe('Emma')
  await answer(1, 'Persuasion')
  expect(container.textContent).toBe('Persuasion')
})

it('keeps its data beside a failed refresh', async () => {
  const { container, cache, answer, fail } = await page()
  await answer(0, 'Emma')
  await act(async () => void cache.invalidate())
  await fail(1)
  expect(container.textContent).toBe('Emma')
})

it.each([true, false])('leaves no watcher behind; mounted: %s', async (mounted) => {
  const { cache, answer, unmount } = await page()
  if (!mounted) unmount()
  await answer(0, 'Emma')
  unmount()
  await after(mounted ? 0 : 2000)
  expect(cache.entries().map(({ watchers }) => watchers)).toEqual([0])
})
