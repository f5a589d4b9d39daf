import { createElement, useLayoutEffect, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, type Root } from 'react-dom/client'
import { range } from './cache-work.js'
import { check } from './check.js'
import { nextTask, timeTrials, type Workload } from './meters.js'
import { expectAnswers, type Row } from './probe.js'

/** One library's new, empty cache of the answers of `load(id)`, for React. */
export interface Binding {
  /** Puts the library's provider around the page. */
  provide(page: ReactElement[]): ReactElement
  /** The hook that gives an entry's data. */
  readonly useRow: (id: number) => Row | undefined
  /** Stops the timers that would keep the cache alive. */
  end(): void
}

let renders = 0

// It renders no element, since happy-dom's time would drown that of the libraries.
function Reader(props: { id: number; useRow: Binding['useRow']; onShown: () => void }): null {
  const { id, useRow, onShown } = props
  const isShown = useRow(id)?.id === id
  renders++
  useLayoutEffect(() => {
    if (isShown) onShown()
  }, [isShown, onShown])
  return null
}

/** Mounts a component for each id, and resolves when all show their data. */
function mount(root: Root, binding: Binding, ids: number[]): Promise<void> {
  return new Promise((resolve) => {
    let waiting = ids.length
    const onShown = (): void => {
      if (--waiting === 0) resolve()
    }
    const { useRow } = binding
    const page = ids.map((id, key) => createElement(Reader, { key, id, useRow, onShown }))
    flushSync(() => root.render(binding.provide(page)))
  })
}

const newRoot = (): Root => createRoot(document.createElement('div'))

/** Times the mount of `ids`, on a cache that already holds them or on an empty one. */
function mounts(create: () => Binding, ids: number[], isCached: boolean): Promise<number[]> {
  const entries = [...new Set(ids)]
  return timeTrials(async () => {
    const [binding, root] = [create(), newRoot()]
    if (isCached) {
      await mount(root, binding, entries)
      flushSync(() => root.render(binding.provide([])))
    }
    async function run(): Promise<void> {
      await mount(root, binding, ids)
      await nextTask()
    }
    return {
      run: () => expectAnswers(0, run, isCached ? 0 : entries.length),
      finish() {
        root.unmount()
        binding.end()
      },
    }
  })
}

/** The work that every library for React does. `size` is the number of components. */
export function reactWork(create: () => Binding): Record<string, Workload> {
  return {
    'one-entry': (size) => mounts(create, range(size).fill(0), true),
    entries: (size) => mounts(create, range(size), true),
    load: (size) => mounts(create, range(size), false),

    async renders(size) {
      const root = newRoot()
      await mount(root, create(), range(size))
      // A render may still follow the one that showed the data.
      await new Promise((resolve) => setTimeout(resolve, 100))
      root.unmount()
      check('that every component rendered', renders >= size, true)
      return [renders / size]
    },
  }
}
